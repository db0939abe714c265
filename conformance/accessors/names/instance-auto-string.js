// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  An auto-accessor named by a string, on instances.
info: Rulings G2, R1, R8
features: [auto-accessors]
includes: [propertyHelper.js]
---*/

class C {
  accessor "a b" = 1;
}

const o = new C();
assert.compareArray([o["a b"], o["a b"] = 2, o["a b"]], [1, 2, 2]);
const { get, set } = Object.getOwnPropertyDescriptor(C.prototype, "a b");
assert.compareArray([get.name, set.name], ["get a b", "set a b"]);
verifyProperty(C.prototype, "a b", { enumerable: false, configurable: true });
