// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  A computed name is evaluated and converted once, in order with the other keys.
info: Ruling R4
features: [grouped-accessors]
---*/

const log = [];
function key(name) {
  log.push(`evaluate ${name}`);
  return { toString() { log.push(`convert ${name}`); return name; } };
}
class C {
  [key("a")]() {}
  accessor [key("b")] { get; set; } = () => {};
  static accessor [key("c")] { get() {} set(v) {} }
  [key("d")];
}
new C();
new C();
assert.compareArray(log, ["a", "b", "c", "d"].flatMap(name => [`evaluate ${name}`, `convert ${name}`]));
