// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  A computed name can yield.
info: Ruling R4
features: [grouped-accessors]
---*/

function* make() {
  return class {
    method() {}
    accessor [yield] = function () {};
    static accessor [yield] { get() { return 2; } }
  };
}
const one = make(), other = make();
for (const [generator, key] of [[one], [other], [one, "a"], [other, "b"]]) generator.next(key);
const A = one.next("s").value, B = other.next("t").value;
assert.compareArray([new A().a.name, A.s, new B().b.name, B.t], ["a", 2, "b", 2]);
