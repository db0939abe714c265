// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-decorators
description: >
  Metadata inherits from that of the parent class, if that is an object.
features: [decorators, decorator-metadata]
---*/

const d = () => {};
@d class Base {}
class Middle extends Base {}
@d class Derived extends Middle {}
assert.sameValue(Object.hasOwn(Middle, Symbol.metadata), false);
assert.sameValue(Object.getPrototypeOf(Derived[Symbol.metadata]), Base[Symbol.metadata]);
for (const Parent of [null, Object, class { static [Symbol.metadata] = 1; }]) {
  assert.sameValue(Object.getPrototypeOf((@d class extends Parent {})[Symbol.metadata]), null);
}
