// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  A group of methods named by a symbol, on instances.
info: Rulings G2, R1, R8
features: [grouped-accessors]
includes: [propertyHelper.js]
---*/

const key = Symbol("tag");
let value = 1;
class C {
  accessor [key] {
    get() { return value; }
    set(v) { value = v; }
  }
}

const o = new C();
assert.compareArray([o[key], o[key] = 2, o[key]], [1, 2, 2]);
const { get, set } = Object.getOwnPropertyDescriptor(C.prototype, key);
assert.compareArray([get.name, set.name], ["get [tag]", "set [tag]"]);
verifyProperty(C.prototype, key, { enumerable: false, configurable: true });
