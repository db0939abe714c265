// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-decorators
description: >
  A decorator can give a public getter to a group that only has "#set".
info: Rulings D5, R3
features: [decorators, grouped-accessors]
includes: [errorMessage.js]
---*/

const reveal = ({ set }) => {
  let last;
  return { get: () => last, set(v) { set.call(this, last = v); } };
};
class C {
  a() {}
  @reveal accessor x { #set; }
  @(() => {}) accessor hidden { #set; }
  write(v) { this.#x = v; return this; }
  read() { return this.#x; }
}
assert.sameValue(new C().write(1).x, 1);
assert.compareArray(Reflect.ownKeys(C.prototype), ["constructor", "a", "x", "write", "read"]);
assertTypeErrorMentions(["only writes", "this.x"], () => new C().read());
