// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-decorators
description: >
  An invalid result of a getter decorator is a TypeError that names the element.
features: [decorators]
includes: [errorMessage.js]
---*/

for (const result of [null, 1, "text", {}]) {
  assertTypeErrorMentions(["getter 'x'"], () => class { @(() => result) get x() { return 1; } });
  assertTypeErrorMentions(["getter '#x'"], () => class { @(() => result) static get #x() { return 1; } });
}
