// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-decorators
description: >
  For a public name, "access" is an ordinary strict get, set and "in".
features: [decorators]
---*/

let access;
class C { @((_, context) => { access = context.access; }) x; }
const o = Object.create({ x: 1 });
assert.compareArray([access.has(o), access.get(o), access.get({})], [true, 1, undefined]);
assert.throws(TypeError, () => access.set(Object.freeze({ x: 1 }), 2));
