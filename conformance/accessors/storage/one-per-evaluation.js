// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  Each evaluation of a class has storage and private setters of its own.
info: Ruling R6
features: [grouped-accessors]
---*/

const make = () => class {
  accessor x { get; #set; } = 1;
  static write(o) { o.#x = 2; }
};
const A = make(), B = make();
assert.throws(TypeError, () => Reflect.get(A.prototype, "x", new B()));
assert.throws(TypeError, () => A.write(new B()));
