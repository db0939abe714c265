// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  Each declaration has storage of its own, also under a repeated name.
info: Rulings R2, R6
features: [grouped-accessors]
---*/

const log = [];
class C {
  accessor x { get; } = log.push("first");
  accessor x { set; } = log.push("second");
}
const c = new C();
c.x = 10;
assert.compareArray([c.x, ...log], [1, "first", "second"]);
