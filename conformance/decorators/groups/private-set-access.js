// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-decorators
description: >
  The decorator of "#set" can write through the private name.
info: Ruling D3
features: [decorators, grouped-accessors]
---*/

let access;
class C {
  accessor x { get; @((set, context) => { access = context.access; return function (v) { set.call(this, v * 2); }; }) #set; }
}
const c = new C();
access.set(c, 2);
assert.compareArray([c.x, access.has(c), access.has({ x: 1 })], [4, true, false]);
