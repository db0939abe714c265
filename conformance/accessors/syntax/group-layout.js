// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  A group and an initializer may start on later lines, and a group alone needs no semicolon.
info: Ruling G3
features: [grouped-accessors]
---*/

class C {
  accessor a
  { get; }
  = 1
  accessor b { get; } c = 2; accessor d { get() { return 3; } }; accessor e
  = 4
  accessor f {} *g() {}
}
const c = new C();
assert.compareArray([c.a, c.b, c.c, c.d, c.e, typeof c.g], [1, undefined, 2, 3, 4, "function"]);
