// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  A computed name can await.
info: Ruling R4
features: [grouped-accessors]
flags: [async]
---*/

(async () => {
  class C {
    accessor [await "a"] = 1;
    static accessor [await "b"] { get; } = 2;
  }
  assert.compareArray([new C().a, C.b], [1, 2]);
})().then($DONE, $DONE);
