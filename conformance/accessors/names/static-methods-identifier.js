// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  A group of methods named by a reserved word, static.
info: Rulings G2, R1, R8
features: [grouped-accessors]
includes: [propertyHelper.js]
---*/

let value = 1;
class C {
  static accessor default {
    get() { return value; }
    set(v) { value = v; }
  }
}

const o = C;
assert.compareArray([o["default"], o["default"] = 2, o["default"]], [1, 2, 2]);
const { get, set } = Object.getOwnPropertyDescriptor(C, "default");
assert.compareArray([get.name, set.name], ["get default", "set default"]);
verifyProperty(C, "default", { enumerable: false, configurable: true });
