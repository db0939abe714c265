// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  A group's methods can validate what they store in a private field.
info: Ruling R1
features: [grouped-accessors]
---*/

class Gauge {
  #level = 0;
  accessor level {
    get() { return this.#level; }
    set(v) { if (v < 0) throw new RangeError(); this.#level = v; }
  }
}
const gauge = new Gauge();
gauge.level = 5;
assert.throws(RangeError, () => { gauge.level = -1; });
assert.sameValue(gauge.level, 5);
