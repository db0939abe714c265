// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  Getters have length 0, and setters 1 unless the parameter has a default.
info: Ruling R8
features: [grouped-accessors]
includes: [propertyHelper.js]
---*/

class C {
  accessor stub;
  accessor method { get() {} set(v) {} }
  accessor optional { set(v = 1) {} }
}
const { stub, method, optional } = Object.getOwnPropertyDescriptors(C.prototype);
assert.compareArray([stub.get, stub.set, method.get, method.set, optional.set].map(f => f.length), [0, 1, 0, 1, 0]);
verifyProperty(stub.set, "length", { writable: false, enumerable: false, configurable: true });
verifyProperty(stub.get, "name", { writable: false, enumerable: false, configurable: true });
