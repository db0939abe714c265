// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  A group of stubs named by a number, on instances.
info: Rulings G2, R1, R8
features: [grouped-accessors]
includes: [propertyHelper.js]
---*/

class C {
  accessor 0x10 { get; set; } = 1;
}

const o = new C();
assert.compareArray([o[16], o[16] = 2, o[16]], [1, 2, 2]);
const { get, set } = Object.getOwnPropertyDescriptor(C.prototype, 16);
assert.compareArray([get.name, set.name], ["get 16", "set 16"]);
verifyProperty(C.prototype, 16, { enumerable: false, configurable: true });
