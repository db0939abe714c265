// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-decorators
description: >
  "get", "set" and "init" are read once, in that order, and must be functions or undefined.
features: [decorators]
includes: [errorMessage.js]
---*/

const read = [];
class C { @(() => new Proxy({}, { get(_, key) { read.push(key); } })) accessor x = 1; }
assert.compareArray([...read, new C().x], ["get", "set", "init", 1]);
for (const key of read) {
  assertTypeErrorMentions(["accessor 'x'", `'${key}'`], () => class { @(() => ({ [key]: null })) accessor x; });
}
