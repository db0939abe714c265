// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-object-initializer
description: >
  A computed name is evaluated and converted once, and can yield.
info: Ruling R4
features: [grouped-accessors]
---*/

let conversions = 0;
function* make() { return { accessor [yield] { get() { return 1; } set(v) {} } }; }
const generator = make();
generator.next();
const o = generator.next({ toString() { conversions++; return "x"; } }).value;
assert.compareArray([o.x, conversions], [1, 1]);
