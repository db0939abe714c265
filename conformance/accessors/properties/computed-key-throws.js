// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  An error in a computed name ends the class definition.
info: Ruling R4
features: [grouped-accessors]
---*/

assert.throws(Test262Error, () => class { accessor [{ toString() { throw new Test262Error(); } }]; });
assert.throws(ReferenceError, () => class C { accessor [C] { get; } });
