// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  The words that have a meaning in a class can name an accessor.
info: Ruling G2
features: [auto-accessors]
---*/

class C {
  accessor get
  accessor set
  accessor static
  accessor async
  accessor accessor
  accessor await
  accessor yield
  accessor class
  accessor \u0069f
  accessor prototype
  accessor #set
  accessor #accessor
  static accessor #prototype
}
assert.compareArray(Reflect.ownKeys(C.prototype),
  ["constructor", "get", "set", "static", "async", "accessor", "await", "yield", "class", "if", "prototype"]);
assert.compareArray(Object.keys(new C()), []);
