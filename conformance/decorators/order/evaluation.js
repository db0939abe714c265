// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-decorators
description: >
  Decorators, heritage and keys are evaluated in source order.
info: Ruling D1
features: [decorators, grouped-accessors]
---*/

const log = [];
const d = tag => { log.push(tag); return () => {}; };
const key = tag => { log.push(tag); return tag; };
@d(1) @d(2) class C extends (key(3), Object) {
  @d(4) [key(5)];
  @d(6) static [key(7)]() {}
  @d(8) @d(9) accessor [key(10)] { @d(11) set; @d(12) @d(13) get; }
  [key(14)]() {}
}
assert.compareArray(log, Array.from({ length: 14 }, (_, i) => i + 1));
