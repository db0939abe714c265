// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-decorators
description: >
  A decorator that is not callable is a TypeError once its turn comes.
features: [decorators]
includes: [errorMessage.js]
---*/

const log = [], o = {};
assertTypeErrorMentions(["field 'a'"], () => class { @o.missing a; @(() => { log.push("called"); }) m() {} });
assertTypeErrorMentions(["class 'C'"], () => @(o.missing?.d) class C {});
assert.compareArray(log, ["called"]);
