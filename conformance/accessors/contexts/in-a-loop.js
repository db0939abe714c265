// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  Each turn of a loop makes a class with its own keys and values.
info: Rulings R4, R6
features: [grouped-accessors]
---*/

const classes = [];
for (let i = 0; i < 3; i++) classes.push(class { accessor [`k${i}`] = i; static accessor n = i; });
assert.compareArray(classes.map((C, i) => new C()[`k${i}`] + C.n), [0, 2, 4]);
