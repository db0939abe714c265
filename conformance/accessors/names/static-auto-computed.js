// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  An auto-accessor named by a computed string, static.
info: Rulings G2, R1, R8
features: [auto-accessors]
includes: [propertyHelper.js]
---*/

const key = "computed";
class C {
  static accessor [key] = 1;
}

const o = C;
assert.compareArray([o[key], o[key] = 2, o[key]], [1, 2, 2]);
const { get, set } = Object.getOwnPropertyDescriptor(C, key);
assert.compareArray([get.name, set.name], ["get computed", "set computed"]);
verifyProperty(C, key, { enumerable: false, configurable: true });
