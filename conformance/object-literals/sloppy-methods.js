// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-object-initializer
description: >
  The methods of a group in sloppy code are sloppy.
info: Ruling E6
features: [grouped-accessors]
flags: [noStrict]
---*/

const { get } = Object.getOwnPropertyDescriptor({ accessor x { get() { return this; } } }, "x");
assert.sameValue(get(), globalThis);
