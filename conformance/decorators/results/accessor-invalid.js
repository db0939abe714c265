// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-decorators
description: >
  An invalid result of an accessor decorator is a TypeError that names the element.
features: [decorators]
includes: [errorMessage.js]
---*/

for (const result of [null, 1, "text", true]) {
  assertTypeErrorMentions(["accessor 'x'"], () => class { @(() => result) accessor x = 1; });
  assertTypeErrorMentions(["accessor '#x'"], () => class { @(() => result) static accessor #x = 1; });
}
