// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  Private halves are named after the private name. Only a decorator can see them.
info: Ruling R8
features: [decorators, grouped-accessors]
includes: [nativeFunctionMatcher.js]
---*/

const seen = [];
const note = half => { seen.push(half); };
class C {
  accessor a { @note #set; }
  accessor b { @note #set(v) {} }
  accessor #c { @note get; @note set; }
  accessor #d { @note get() {} @note set(v) {} }
}
assert.compareArray(seen.map(half => half.name), ["set #a", "set #b", "get #c", "set #c", "get #d", "set #d"]);
assert.sameValue(String(seen[1]), "#set(v) {}");
assertNativeFunction(seen[0]);
assertNativeFunction(seen[2]);
