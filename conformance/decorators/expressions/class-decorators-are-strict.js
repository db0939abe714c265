// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-decorators
description: >
  A class's own decorators are strict code, and the code after them is not.
features: [decorators]
flags: [noStrict]
---*/

let receiver = null;
assert.throws(ReferenceError, () => @(undeclared = () => {}) class {});
@(function () { receiver = this; }) class C {}
assert.compareArray([receiver, (function () { return this; })()], [undefined, globalThis]);
