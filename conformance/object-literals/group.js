// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-object-initializer
description: >
  A group in an object literal defines an enumerable accessor.
info: Rulings G5, R1
features: [grouped-accessors]
includes: [propertyHelper.js]
---*/

const o = {
  first: 1,
  accessor x { set(v) { this.first = v; } get() { return this.first * 2; } },
  last: 2,
};
o.x = 5;
assert.sameValue(o.x, 10);
assert.compareArray(Object.keys(o), ["first", "x", "last"]);
verifyProperty(o, "x", { enumerable: true, configurable: true });
