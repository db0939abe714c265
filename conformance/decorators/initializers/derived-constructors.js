// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-decorators
description: >
  Initializers run when super() returns, wherever it is called.
features: [decorators]
---*/

const log = [];
const d = (_, { addInitializer }) => { addInitializer(() => log.push("added")); return v => v + 1; };
class Base { constructor() { log.push("base"); } }
for (const C of [
  class extends Base { @d x = 1; },
  class extends Base { @d x = 1; constructor() { if (log) { try { [0, super()]; } finally {} } } },
  class extends Base { @d x = 1; constructor(early = super()) {} },
  class extends Base { @d x = 1; constructor() { (() => super(..."ab"))(); } },
  class extends Base { @d x = 1; constructor() { eval("super()"); } },
]) {
  assert.compareArray([new C().x, ...log.splice(0)], [2, "base", "added"]);
}
