// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  An auto-accessor with a private name, static.
info: Ruling G2
features: [auto-accessors]
---*/

class C {
  static accessor #x = 1;
  static use(o) { return [o.#x, o.#x = 2, ++o.#x, o.#x]; }
  static has(o) { return #x in o; }
}

assert.compareArray(C.use(C), [1, 2, 3, 3]);
assert.compareArray([C.has(new C()), C.has(C)], [false, true]);
assert.throws(TypeError, () => C.use({}));
assert.sameValue("#x" in C, false);
