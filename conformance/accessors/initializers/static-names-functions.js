// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  An anonymous function or class in an initializer takes the accessor's name (static).
info: Ruling R7
features: [grouped-accessors]
---*/

const key = "computed", symbol = Symbol("tag");
class C {
  static accessor plain = function () {};
  static accessor guarded { get; #set; } = () => {};
  static accessor #hidden = async function () {};
  static accessor 1 = function* () {};
  static accessor [key] = class { static seen = this.name; };
  static accessor [symbol] { get; } = () => {};
  static accessor named = function own() {};
  static accessor sequence = (0, function () {});
  static hidden = this.#hidden;
}
const o = C;
assert.compareArray(
  [o.plain.name, o.guarded.name, o.hidden.name, o[1].name, o[key].seen, o[symbol].name, o.named.name, o.sequence.name],
  ["plain", "guarded", "#hidden", "1", "computed", "[tag]", "own", ""]);
