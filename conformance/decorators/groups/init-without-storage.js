// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-decorators
description: >
  The "init" of a group with methods is checked, but never called.
info: Ruling D6
features: [decorators, grouped-accessors]
---*/

class C { @(() => ({ init() { throw new Test262Error(); } })) accessor x { get() { return 1; } } }
assert.sameValue(new C().x, 1);
assert.throws(TypeError, () => class { @(() => ({ init: 1 })) accessor x { get() {} } });
