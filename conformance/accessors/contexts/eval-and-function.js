// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  Accessors work in direct and indirect eval, and in the Function constructor.
features: [grouped-accessors]
---*/

const source = "(class { accessor x { get; #set; } constructor() { this.#x = 1; } })";
for (const C of [eval(source), (0, eval)(source), new Function(`return ${source}`)()]) {
  assert.sameValue(new C().x, 1);
}
