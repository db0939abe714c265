// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-decorators
description: >
  An invalid result of a method decorator is a TypeError that names the element.
features: [decorators]
includes: [errorMessage.js]
---*/

for (const result of [null, 1, "text", {}]) {
  assertTypeErrorMentions(["method 'x'"], () => class { @(() => result) x() { return 1; } });
  assertTypeErrorMentions(["method '#x'"], () => class { @(() => result) static #x() { return 1; } });
}
