// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  A subclass can override an accessor and reach it through "super".
info: Ruling R1
features: [grouped-accessors]
---*/

class Base { accessor x = 1; }
class Derived extends Base {
  accessor x { get() { return super.x * 10; } set(v) { super.x = v + 1; } }
}
const d = new Derived();
d.x = 2;
assert.sameValue(d.x, 30);
