// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-decorators
description: >
  A function in an initializer has its name before "init" sees it.
info: Rulings D6, R7
features: [decorators]
---*/

const key = "computed", nameOf = () => value => value.name;
class C { @nameOf a = () => {}; @nameOf [key] = class {}; }
assert.compareArray(Object.values(new C()), ["a", "computed"]);
