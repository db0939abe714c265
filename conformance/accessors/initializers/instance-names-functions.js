// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  An anonymous function or class in an initializer takes the accessor's name (instance).
info: Ruling R7
features: [grouped-accessors]
---*/

const key = "computed", symbol = Symbol("tag");
class C {
  accessor plain = function () {};
  accessor guarded { get; #set; } = () => {};
  accessor #hidden = async function () {};
  accessor 1 = function* () {};
  accessor [key] = class { static seen = this.name; };
  accessor [symbol] { get; } = () => {};
  accessor named = function own() {};
  accessor sequence = (0, function () {});
  hidden = this.#hidden;
}
const o = new C();
assert.compareArray(
  [o.plain.name, o.guarded.name, o.hidden.name, o[1].name, o[key].seen, o[symbol].name, o.named.name, o.sequence.name],
  ["plain", "guarded", "#hidden", "1", "computed", "[tag]", "own", ""]);
