/*---
description: An exported class can have a decorated group with a private setter
info: D10
features: [decorators, grouped-accessors]
flags: [module]
---*/

import Counter from "./exported-group.js";

const doubled = ({ get }) => ({ get() { return get.call(this) * 2; } });

export default class {
  @doubled accessor count { get; #set; } = 1;
  reset(to) { this.#count = to; }
}

const counter = new Counter();
counter.reset(21);
assert.sameValue(counter.count, 42);
assert.throws(TypeError, () => { counter.count = 0; });
