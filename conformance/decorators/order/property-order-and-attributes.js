// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-decorators
description: >
  Decorated elements keep their order and attributes.
info: Ruling R1
features: [decorators]
includes: [propertyHelper.js]
---*/

const replace = () => function () {};
class C { @replace a() {} b() {} @replace get c() {} @replace static d() {} @(() => {}) static accessor e; }
assert.compareArray(Reflect.ownKeys(C.prototype), ["constructor", "a", "b", "c"]);
verifyProperty(C.prototype, "a", { writable: true, enumerable: false, configurable: true });
verifyProperty(C, "d", { writable: true, enumerable: false, configurable: true });
verifyProperty(C, "e", { enumerable: false, configurable: true });
