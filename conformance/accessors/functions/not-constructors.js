// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  No half is a constructor.
info: Ruling R8
features: [grouped-accessors]
includes: [isConstructor.js]
---*/

class C {
  accessor stub;
  accessor method { get() {} set(v) {} }
}
const { stub, method } = Object.getOwnPropertyDescriptors(C.prototype);
for (const half of [stub.get, stub.set, method.get, method.set]) {
  assert.sameValue(isConstructor(half), false);
  assert.sameValue(Object.getPrototypeOf(half), Function.prototype);
  assert.compareArray(Reflect.ownKeys(half), ["length", "name"]);
}
