// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-decorators
description: >
  An optional chain that is cut short can stand in a decorator or a key.
features: [decorators]
---*/

const none = null, d = () => {};
assert.throws(TypeError, () => @(none?.make()) class {});
assert.throws(TypeError, () => class { @(none?.make(...[])()) x; });
assert.sameValue(new (class { @(none?.(...[]) ?? d) accessor [none?.key(...[]) ?? "x"] = 1; })().x, 1);
