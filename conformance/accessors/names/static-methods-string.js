// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  A group of methods named by a string, static.
info: Rulings G2, R1, R8
features: [grouped-accessors]
includes: [propertyHelper.js]
---*/

let value = 1;
class C {
  static accessor "a b" {
    get() { return value; }
    set(v) { value = v; }
  }
}

const o = C;
assert.compareArray([o["a b"], o["a b"] = 2, o["a b"]], [1, 2, 2]);
const { get, set } = Object.getOwnPropertyDescriptor(C, "a b");
assert.compareArray([get.name, set.name], ["get a b", "set a b"]);
verifyProperty(C, "a b", { enumerable: false, configurable: true });
