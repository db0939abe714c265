// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-decorators
description: >
  A decorator can replace the getter of a get-only accessor.
info: Ruling D5
features: [decorators, grouped-accessors]
---*/

const inject = value => () => ({ get: () => value });
class C { @inject(1) accessor dependency { get; } }
assert.compareArray([new C().dependency, Reflect.set(new C(), "dependency", 2)], [1, false]);
