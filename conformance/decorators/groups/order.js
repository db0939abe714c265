// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-decorators
description: >
  The getter's decorators run first, then the setter's, then the group's.
info: Ruling D2
features: [decorators, grouped-accessors]
---*/

const log = [];
const d = n => () => { log.push(n); };
class C {
  @d(6) @d(5) accessor x { @d(4) @d(3) set; @d(2) @d(1) get; }
  @d(9) accessor y { @d(8) #set(v) {} @d(7) get() {} }
}
assert.compareArray(log, [1, 2, 3, 4, 5, 6, 7, 8, 9]);
