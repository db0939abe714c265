// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  After an initializer throws, only the earlier storage exists.
info: Ruling R6
features: [auto-accessors]
---*/

let leaked;
class C {
  accessor before = (leaked = this, 1);
  accessor failing = (() => { throw new Test262Error(); })();
  accessor after = 3;
}
assert.throws(Test262Error, () => new C());
assert.sameValue(leaked.before, 1);
assert.throws(TypeError, () => leaked.failing);
assert.throws(TypeError, () => leaked.after);
