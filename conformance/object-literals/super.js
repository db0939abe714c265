// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-object-initializer
description: >
  The literal is the home object of both methods.
info: Ruling R7
features: [grouped-accessors]
---*/

const o = {
  __proto__: { get x() { return this.value; }, set x(v) { this.value = v; } },
  accessor x { get() { return super.x + 1; } set(v) { super.x = v * 2; } },
};
o.x = 2;
assert.sameValue(o.x, 5);
