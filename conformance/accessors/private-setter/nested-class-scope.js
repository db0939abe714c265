// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  The name is in scope in nested classes, which may declare it again.
info: Rulings E4, R5
features: [grouped-accessors]
---*/

class Outer {
  accessor x { get; #set; }
  static Sees = class { accessor y; static write(o) { o.#x = 1; } };
  static Shadows = class { accessor x { #set; } static write(o) { o.#x = 2; } };
}
const outer = new Outer();
Outer.Sees.write(outer);
assert.throws(TypeError, () => Outer.Shadows.write(outer));
assert.sameValue(outer.x, 1);
