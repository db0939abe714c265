// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-decorators
description: >
  An invalid result of a setter decorator is a TypeError that names the element.
features: [decorators]
includes: [errorMessage.js]
---*/

for (const result of [null, 1, "text", {}]) {
  assertTypeErrorMentions(["setter 'x'"], () => class { @(() => result) set x(v) {} });
  assertTypeErrorMentions(["setter '#x'"], () => class { @(() => result) static set #x(v) {} });
}
