// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  An auto-accessor named by a symbol, on instances.
info: Rulings G2, R1, R8
features: [auto-accessors]
includes: [propertyHelper.js]
---*/

const key = Symbol("tag");
class C {
  accessor [key] = 1;
}

const o = new C();
assert.compareArray([o[key], o[key] = 2, o[key]], [1, 2, 2]);
const { get, set } = Object.getOwnPropertyDescriptor(C.prototype, key);
assert.compareArray([get.name, set.name], ["get [tag]", "set [tag]"]);
verifyProperty(C.prototype, key, { enumerable: false, configurable: true });
