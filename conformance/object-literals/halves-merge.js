// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-object-initializer
description: >
  A group merges with an earlier half, and replaces a data property.
info: Ruling R2
features: [grouped-accessors]
---*/

const o = {
  set a(v) { this.written = v; },
  accessor a { get() { return 1; } },
  b: 2,
  accessor b { set(v) {} },
};
o.a = 3;
assert.compareArray([o.a, o.written, o.b], [1, 3, undefined]);
