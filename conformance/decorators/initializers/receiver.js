// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-decorators
description: >
  An added initializer gets the instance or the class as "this", and no arguments.
features: [decorators]
---*/

const calls = [];
const d = (_, { addInitializer }) => { addInitializer(function (...args) { calls.push(this, ...args); }); };
@d class C { @d m() {} @d x; @d static m() {} @d static accessor y; }
const c = new C();
assert.compareArray(calls, [C, C, C, c, c]);
