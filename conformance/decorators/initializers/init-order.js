// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-decorators
description: >
  The source's initializer runs first, then each returned function, outermost first.
info: Ruling D6
features: [decorators, grouped-accessors]
---*/

const append = text => (_, { kind }) => {
  function init(value) { assert(this instanceof Object); return value + text; }
  return kind === "field" ? init : { init };
};
class C {
  @append("1") @append("2") field = "f";
  @append("1") @append("2") accessor auto = "a";
  @append("1") @append("2") static #field;
  @append("1") @append("2") static accessor [`${"group"}`] { get; } = "g";
  static field = this.#field;
}
assert.compareArray([new C().field, new C().auto, C.field, C.group], ["f12", "a12", "undefined12", "g12"]);
