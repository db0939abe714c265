// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-decorators
description: >
  A decorator expression, and a decorator, can define decorated classes.
features: [decorators]
---*/

const double = () => v => v * 2;
const make = () => v => new (class { @double inner = v; })().inner;
class C {
  @(new (class { @(() => () => make) d; })().d) @double x = 1;
}
assert.sameValue(new C().x, 4);
