// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-decorators
description: >
  Each class made in a loop has its own decorators, initializers and metadata.
features: [decorators, decorator-metadata]
---*/

const add = n => (_, { metadata }) => { metadata.n = n; return v => v + n; };
const classes = [];
for (let i = 0; i < 3; i++) classes.push(class { @add(i) x = 10; });
assert.compareArray(classes.map(C => new C().x + C[Symbol.metadata].n), [10, 12, 14]);
