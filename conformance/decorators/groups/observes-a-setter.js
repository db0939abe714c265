// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-decorators
description: >
  A decorator can replace the setter of a set-only accessor.
info: Ruling D5
features: [decorators, grouped-accessors]
---*/

const log = [];
class C { @(() => ({ set(v) { log.push(v); } })) accessor signal { set; } }
const c = new C();
c.signal = 1;
assert.compareArray([c.signal, ...log], [undefined, 1]);
