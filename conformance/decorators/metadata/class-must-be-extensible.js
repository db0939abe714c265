// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-decorators
description: >
  Metadata is defined after the class decorators, so they must leave sealing to an initializer.
features: [decorators]
includes: [errorMessage.js]
---*/

assertTypeErrorMentions(["class 'C'"], () => @(cls => { Object.seal(cls); }) class C {});
assert(Object.isSealed(@((_, { addInitializer }) => { addInitializer(function () { Object.seal(this); }); }) class {}));
