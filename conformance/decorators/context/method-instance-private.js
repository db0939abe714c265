// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-decorators
description: >
  What the decorator of an instance private method receives.
features: [decorators]
---*/

let value, context;
class C {
  @((...args) => { [value, context] = args; }) #x() { return 1; }
}

const o = new C();
assert.sameValue(value.name, "#x");
assert.compareArray([context.kind, context.name, context.static, context.private], ["method", "#x", false, true]);
assert.compareArray(Object.keys(context.access), ["get", "has"]);
assert.compareArray([context.access.has(o), context.access.has({})], [true, false]);
assert.sameValue(context.access.get(o), value);
