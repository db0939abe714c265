// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  A group of stubs named by a number, static.
info: Rulings G2, R1, R8
features: [grouped-accessors]
includes: [propertyHelper.js]
---*/

class C {
  static accessor 0x10 { get; set; } = 1;
}

const o = C;
assert.compareArray([o[16], o[16] = 2, o[16]], [1, 2, 2]);
const { get, set } = Object.getOwnPropertyDescriptor(C, 16);
assert.compareArray([get.name, set.name], ["get 16", "set 16"]);
verifyProperty(C, 16, { enumerable: false, configurable: true });
