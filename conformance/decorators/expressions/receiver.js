// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-decorators
description: >
  A decorator that is a property reference is called with its base as "this".
info: Ruling D8
features: [decorators]
---*/

const receivers = [];
function d() { "use strict"; receivers.push(this); }
const o = { d, make: () => d };
@o.d class C {
  @o.d a;
  @(o.d) b;
  @(o["d"]) c;
  @d e;
  @(0, o.d) f;
  @o.make() g;
}
assert.compareArray(receivers, [o, o, o, undefined, undefined, undefined, o]);
