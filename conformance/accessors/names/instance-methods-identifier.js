// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  A group of methods named by a reserved word, on instances.
info: Rulings G2, R1, R8
features: [grouped-accessors]
includes: [propertyHelper.js]
---*/

let value = 1;
class C {
  accessor default {
    get() { return value; }
    set(v) { value = v; }
  }
}

const o = new C();
assert.compareArray([o["default"], o["default"] = 2, o["default"]], [1, 2, 2]);
const { get, set } = Object.getOwnPropertyDescriptor(C.prototype, "default");
assert.compareArray([get.name, set.name], ["get default", "set default"]);
verifyProperty(C.prototype, "default", { enumerable: false, configurable: true });
