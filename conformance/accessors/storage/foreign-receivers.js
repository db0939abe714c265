// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  Storage is a TypeError on anything but an instance.
info: Ruling R6
features: [auto-accessors]
includes: [errorMessage.js]
---*/

class C { accessor x = 1; }
const { get, set } = Object.getOwnPropertyDescriptor(C.prototype, "x");
for (const receiver of [C.prototype, C, {}, Object.create(new C()), new Proxy(new C(), {}), 1, null, undefined]) {
  assertTypeErrorMentions(["'x'"], () => get.call(receiver));
  assertTypeErrorMentions(["'x'"], () => set.call(receiver, 2));
}
