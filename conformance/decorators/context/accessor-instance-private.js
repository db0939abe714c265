// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-decorators
description: >
  What the decorator of an instance private accessor receives.
features: [decorators]
---*/

let value, context;
class C {
  @((...args) => { [value, context] = args; }) accessor #x = 1;
}

const o = new C();
assert.compareArray([value.get.name, value.set.name], ["get #x", "set #x"]);
assert.compareArray([context.kind, context.name, context.static, context.private], ["accessor", "#x", false, true]);
assert.compareArray(Object.keys(context.access), ["get", "set", "has"]);
assert.compareArray([context.access.has(o), context.access.has({})], [true, false]);
assert.compareArray([context.access.get(o), context.access.set(o, 2), context.access.get(o)], [1, undefined, 2]);
