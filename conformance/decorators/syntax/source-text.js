// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-decorators
description: >
  The source text of a class includes its decorators, and that of a method does not.
features: [decorators]
---*/

const d = () => {};
const C = @d class { @d m() {} };
assert.compareArray([String(C), String(C.prototype.m)], ["@d class { @d m() {} }", "m() {}"]);
