// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  Every kind of assignment writes through a "#set" stub (instance).
info: Ruling R5
features: [grouped-accessors]
---*/

class C {
  accessor x { get; #set; }
  static check(o) {
    const seen = [o.#x = 1, o.x];
    [o.#x] = [2];
    seen.push(o.x);
    ({ a: o.#x = 3 } = {});
    seen.push(o.x);
    for (o.#x of [4, 5]) seen.push(o.x);
    for (o.#x in { key: 0 }) seen.push(o.x);
    eval("o.#x = 6");
    assert.compareArray([...seen, o.x], [1, 1, 2, 3, 4, 5, "key", 6]);
    assert.compareArray([#x in o, #x in C, #x in C.prototype], [true, false, false]);
    assert.throws(TypeError, () => { ({}).#x = 1; });
  }
}
C.check(new C());
