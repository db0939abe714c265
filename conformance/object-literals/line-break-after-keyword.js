// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-object-initializer
description: >
  In an object literal a line break may follow "accessor".
info: Ruling G5
features: [grouped-accessors]
---*/

const o = {
  accessor
  x
  { get() { return 1; } },
};
assert.sameValue(o.x, 1);
