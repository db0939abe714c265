// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  In sloppy code, writing an accessor without a public setter is ignored.
info: Ruling R9
features: [grouped-accessors]
flags: [noStrict]
---*/

class C { accessor x { get; #set; } = 1; }
const c = new C();
c.x = 2;
assert.sameValue(c.x, 1);
