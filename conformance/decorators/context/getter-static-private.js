// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-decorators
description: >
  What the decorator of a static private getter receives.
features: [decorators]
---*/

let value, context;
class C {
  @((...args) => { [value, context] = args; }) static get #x() { return 1; }
}

const o = C;
assert.sameValue(value.name, "get #x");
assert.compareArray([context.kind, context.name, context.static, context.private], ["getter", "#x", true, true]);
assert.compareArray(Object.keys(context.access), ["get", "has"]);
assert.compareArray([context.access.has(o), context.access.has({})], [true, false]);
assert.sameValue(context.access.get(o), 1);
