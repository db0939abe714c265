// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  A stub setter returns undefined, and stores undefined if it gets no argument.
info: Ruling R8
features: [auto-accessors]
---*/

class C { accessor x = 1; }
const c = new C();
assert.sameValue(Object.getOwnPropertyDescriptor(C.prototype, "x").set.call(c), undefined);
assert.sameValue(c.x, undefined);
