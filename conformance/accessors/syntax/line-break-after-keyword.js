// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  A line break, also in a comment, makes "accessor" a field.
info: Ruling G1
features: [auto-accessors]
---*/

class C {
  accessor
  a
  static accessor /*
  */ b
  accessor /* no break */ c
}
assert.compareArray(Object.keys(new C()), ["accessor", "a", "b"]);
assert.compareArray(Object.keys(C), ["accessor"]);
assert.compareArray(Reflect.ownKeys(C.prototype), ["constructor", "c"]);
