// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-decorators
description: >
  A computed name that is another primitive reaches the decorator as a string.
features: [decorators]
---*/

const names = [];
const d = (_, { name }) => { names.push(name); };
for (const key of [1.5, true, null, undefined, 2n]) ({ [key]: @d class { @d [key]() {} } });
assert.compareArray(names, ["1.5", "true", "null", "undefined", "2"].flatMap(name => [name, name]));
