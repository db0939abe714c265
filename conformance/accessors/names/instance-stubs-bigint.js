// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  A group of stubs named by a BigInt, on instances.
info: Rulings G2, R1, R8
features: [grouped-accessors]
includes: [propertyHelper.js]
---*/

class C {
  accessor 1n { get; set; } = 1;
}

const o = new C();
assert.compareArray([o["1"], o["1"] = 2, o["1"]], [1, 2, 2]);
const { get, set } = Object.getOwnPropertyDescriptor(C.prototype, "1");
assert.compareArray([get.name, set.name], ["get 1", "set 1"]);
verifyProperty(C.prototype, "1", { enumerable: false, configurable: true });
