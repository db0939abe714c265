// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-decorators
description: >
  Decorator expressions can await.
features: [decorators]
flags: [async]
---*/

(async () => {
  const twice = Promise.resolve((_, { kind }) => kind === "field" ? v => v * 2 : undefined);
  @(await twice) class C { @(await twice) x = 2; }
  assert.sameValue(new C().x, 4);
})().then($DONE, $DONE);
