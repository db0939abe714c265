// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-decorators
description: >
  A decorator on a new line ends the field or stub before it.
features: [decorators, grouped-accessors]
---*/

const d = () => {};
class C {
  a = 1
  @d static
  @d get
  @d accessor
  @d accessor x {
    get
    @d set
  }
}
assert.compareArray(Object.keys(new C()), ["a", "static", "get", "accessor"]);
