// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-decorators
description: >
  "access" reaches what the decorators left, and a field only once it exists.
features: [decorators]
---*/

let method, field;
const seen = [];
class C {
  @(() => () => "replaced") @((_, { access }) => { method = access; }) #m() {}
  before = seen.push(field.has(this), method.has(this));
  @((_, { access }) => { field = access; }) #f;
}
const c = new C();
assert.compareArray([...seen, field.has(c), method.get(c)()], [false, true, true, "replaced"]);
