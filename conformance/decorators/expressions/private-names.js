// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-decorators
description: >
  The decorators of elements see the class's private names, also through eval.
features: [decorators]
---*/

let reads;
const keep = (...functions) => () => { reads = functions; };
class C {
  #a = 1;
  static #b = 2;
  @keep(() => new C().#a, () => C.#b, eval("() => C.#b + new C().#a")) m() {}
}
assert.compareArray(reads.map(read => read()), [1, 2, 3]);
