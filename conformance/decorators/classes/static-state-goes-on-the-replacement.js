// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-decorators
description: >
  Static fields and storage go on the replacement, and private methods on both.
info: Ruling D9
features: [decorators, grouped-accessors]
---*/

let Original;
@(cls => { Original = cls; return class extends cls {}; }) class C {
  static field = 1;
  static #field;
  static accessor x { get; #set; }
  static accessor #a = 2;
  static #m() {}
  static has(o) { return [#field in o, #m in o, #a in o, #x in o]; }
  static run() { this.#x = ++this.#a; return this.x; }
}
assert.compareArray([Object.hasOwn(C, "field"), Object.hasOwn(Original, "field"), C.run()], [true, false, 3]);
assert.compareArray(C.has(C), [true, true, true, true]);
assert.compareArray(C.has(Original), [false, true, true, true]);
assert.throws(TypeError, () => Original.x);
