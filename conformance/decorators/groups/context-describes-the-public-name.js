// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-decorators
description: >
  With "#set", the group's context gives no way to the private setter.
info: Ruling D4
features: [decorators, grouped-accessors]
---*/

let value, context;
class C { @((...args) => { [value, context] = args; }) accessor x { get; #set; } = 1; }
const c = new C();
assert.compareArray([context.name, context.private, ...Object.keys(context.access)], ["x", false, "get", "set", "has"]);
assert.throws(TypeError, () => context.access.set(c, 2));
assert.compareArray([context.access.get(c), context.access.has({ x: 0 })], [1, true]);
value.set.call(c, 3);
assert.sameValue(c.x, 3);
