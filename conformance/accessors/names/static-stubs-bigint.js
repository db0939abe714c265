// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  A group of stubs named by a BigInt, static.
info: Rulings G2, R1, R8
features: [grouped-accessors]
includes: [propertyHelper.js]
---*/

class C {
  static accessor 1n { get; set; } = 1;
}

const o = C;
assert.compareArray([o["1"], o["1"] = 2, o["1"]], [1, 2, 2]);
const { get, set } = Object.getOwnPropertyDescriptor(C, "1");
assert.compareArray([get.name, set.name], ["get 1", "set 1"]);
verifyProperty(C, "1", { enumerable: false, configurable: true });
