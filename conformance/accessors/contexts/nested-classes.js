// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  Classes with accessors nest in heritage, keys, initializers and bodies.
info: Ruling R6
features: [grouped-accessors]
---*/

class Outer extends class { accessor a = 1; } {
  #secret = 5;
  accessor [new (class { accessor key = "b"; })().key] = 2;
  accessor c = new (class { accessor inner = 3; })().inner;
  accessor d {
    get() {
      const outer = this;
      return new (class { accessor inner = outer.#secret; })().inner;
    }
  }
}
const o = new Outer();
assert.compareArray([o.a, o.b, o.c, o.d], [1, 2, 3, 5]);
