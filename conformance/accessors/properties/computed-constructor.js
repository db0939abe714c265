// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  A computed "constructor" is an ordinary accessor.
info: Ruling E5
features: [auto-accessors]
---*/

class C { accessor ["constructor"] = 1; }
assert.sameValue(new C().constructor, 1);
