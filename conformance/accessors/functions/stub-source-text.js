// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  The source text of a stub matches NativeFunction, whatever its name.
info: Ruling R8
features: [auto-accessors]
includes: [nativeFunctionMatcher.js]
---*/

class C { accessor plain; accessor "not a name("; accessor "\\"; accessor ""; accessor 1.5; accessor [Symbol("a b")]; accessor [Symbol()]; }
for (const key of Reflect.ownKeys(C.prototype).filter(key => key !== "constructor")) {
  const { get, set } = Object.getOwnPropertyDescriptor(C.prototype, key);
  assertNativeFunction(get);
  assertNativeFunction(set);
}
