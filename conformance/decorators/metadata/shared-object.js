// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-decorators
description: >
  All decorators of a class share one object, which ends up on the final class.
features: [decorators, decorator-metadata]
includes: [propertyHelper.js]
---*/

const seen = new Set();
const d = (_, { metadata }) => { seen.add(metadata); };
@(cls => { assert.sameValue(cls[Symbol.metadata], null); return class {}; }) @d class C {
  @d x;
  @d static m() {}
  static during = this[Symbol.metadata];
}
assert.compareArray([...seen], [C.during]);
assert.sameValue(Object.getPrototypeOf(C.during), null);
verifyProperty(C, Symbol.metadata, { value: C.during, writable: true, enumerable: false, configurable: true });
