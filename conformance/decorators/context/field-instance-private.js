// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-decorators
description: >
  What the decorator of an instance private field receives.
features: [decorators]
---*/

let value, context;
class C {
  @((...args) => { [value, context] = args; }) #x = 1;
}

const o = new C();
assert.sameValue(value, undefined);
assert.compareArray([context.kind, context.name, context.static, context.private], ["field", "#x", false, true]);
assert.compareArray(Object.keys(context.access), ["get", "set", "has"]);
assert.compareArray([context.access.has(o), context.access.has({})], [true, false]);
assert.compareArray([context.access.get(o), context.access.set(o, 2), context.access.get(o)], [1, undefined, 2]);
