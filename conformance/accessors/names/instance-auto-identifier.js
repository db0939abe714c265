// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  An auto-accessor named by a reserved word, on instances.
info: Rulings G2, R1, R8
features: [auto-accessors]
includes: [propertyHelper.js]
---*/

class C {
  accessor default = 1;
}

const o = new C();
assert.compareArray([o["default"], o["default"] = 2, o["default"]], [1, 2, 2]);
const { get, set } = Object.getOwnPropertyDescriptor(C.prototype, "default");
assert.compareArray([get.name, set.name], ["get default", "set default"]);
verifyProperty(C.prototype, "default", { enumerable: false, configurable: true });
