// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-decorators
description: >
  A decorator's value is read where it stands, before later elements are evaluated.
features: [decorators]
---*/

const log = [];
let d = () => { log.push("first"); };
class C { @d a; [(d = () => { log.push("second"); }, "b")]; @d c; }
assert.compareArray(log, ["first", "second"]);
assert.throws(ReferenceError, () => class { @missing [log.push("key")]; });
assert.sameValue(log.length, 2);
