// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-object-initializer
description: >
  "accessor" keeps its meaning as a shorthand, a key and a method name.
info: Ruling G5
features: [grouped-accessors]
---*/

const accessor = 1;
assert.compareArray(
  [{ accessor }.accessor, { accessor: 2 }.accessor, { accessor() { return 3; } }.accessor(), { get accessor() { return 4; } }.accessor],
  [1, 2, 3, 4]);
