// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-decorators
description: >
  An invalid result of a class decorator is a TypeError that names the class.
features: [decorators]
includes: [errorMessage.js]
---*/

for (const result of [null, 1, {}]) assertTypeErrorMentions(["class 'C'"], () => @(() => result) class C {});
