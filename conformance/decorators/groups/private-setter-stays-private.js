// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-decorators
description: >
  A returned "set" replaces the private setter, and never becomes public.
info: Ruling D5
features: [decorators, grouped-accessors]
---*/

class C {
  @(({ set }) => ({ set(v) { set.call(this, v + 1); } })) accessor x { get; #set; }
  constructor() { this.#x = 1; }
}
assert.compareArray([new C().x, Object.getOwnPropertyDescriptor(C.prototype, "x").set], [2, undefined]);
