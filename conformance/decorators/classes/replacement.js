// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-decorators
description: >
  The replacement is the value of the class, and of its inner binding.
features: [decorators]
---*/

let Original;
const subclass = cls => { Original ??= cls; return class extends cls {}; };
@subclass @subclass class C { static inner() { return C; } }
assert.sameValue(Object.getPrototypeOf(Object.getPrototypeOf(C)), Original);
assert.sameValue(C.inner(), C);
