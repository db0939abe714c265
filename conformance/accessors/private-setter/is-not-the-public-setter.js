// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  "#x" is the group's own setter, whatever public setter there is.
info: Rulings R2, R5
features: [grouped-accessors]
---*/

class C {
  accessor x { get; #set; }
  set x(v) { this.#x = v * 2; }
}
class D extends C {
  set x(v) { super.x = v + 1; }
  get x() { return super.x; }
}
const d = new D();
d.x = 1;
assert.sameValue(d.x, 4);
