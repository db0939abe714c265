// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-decorators
description: >
  An invalid result of a field decorator is a TypeError that names the element.
features: [decorators]
includes: [errorMessage.js]
---*/

for (const result of [null, 1, "text", {}]) {
  assertTypeErrorMentions(["field 'x'"], () => class { @(() => result) x = 1; });
  assertTypeErrorMentions(["field '#x'"], () => class { @(() => result) static #x = 1; });
}
