// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-decorators
description: >
  A class whose only decorators are inside a group has metadata.
info: Ruling D8
features: [decorators, decorator-metadata, grouped-accessors]
---*/

class C { accessor x { @((_, { metadata }) => { metadata.seen = true; }) get; } }
assert.sameValue(C[Symbol.metadata].seen, true);
