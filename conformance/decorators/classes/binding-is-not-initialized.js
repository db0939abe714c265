// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-decorators
description: >
  The class's bindings are in their dead zone until all decorators have run.
features: [decorators]
---*/

let checked = 0;
const check = read => () => { assert.throws(ReferenceError, read); checked++; };
@check(() => C) @(cls => { assert.throws(ReferenceError, cls.inner); }) class C {
  @check(() => C) m() {}
  static inner() { return C; }
}
assert.sameValue(checked, 2);
