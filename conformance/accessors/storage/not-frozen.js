// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  Freezing an object does not freeze its storage.
info: Ruling R6
features: [auto-accessors]
---*/

class C { accessor x = 1; static accessor y = 1; }
const c = Object.freeze(new C());
c.x = 2;
Object.freeze(C).y = 3;
assert.compareArray([c.x, C.y], [2, 3]);
