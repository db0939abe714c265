// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-decorators
description: >
  What the decorator of a static private setter receives.
features: [decorators]
---*/

let value, context, written;
class C {
  @((...args) => { [value, context] = args; }) static set #x(v) { written = v; }
}

const o = C;
assert.sameValue(value.name, "set #x");
assert.compareArray([context.kind, context.name, context.static, context.private], ["setter", "#x", true, true]);
assert.compareArray(Object.keys(context.access), ["set", "has"]);
assert.compareArray([context.access.has(o), context.access.has({})], [true, false]);
context.access.set(o, 2);
assert.sameValue(written, 2);
