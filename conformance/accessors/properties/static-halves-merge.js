// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  A missing half leaves an earlier one in place (static).
info: Ruling R2
features: [grouped-accessors]
---*/

const log = [];
class C {
  static set before(v) { log.push(v); }
  static accessor before { get; #set; } = 1;
  static accessor after { get; #set; } = 2;
  static set after(v) { log.push(v); }
  static accessor split { get() { return 3; } }
  static accessor split { set(v) { log.push(v); } }
  static get kept() { return 4; }
  static accessor kept { #set; }
}
const o = C;
o.before = "a";
o.after = "b";
o.split = "c";
assert.compareArray([o.before, o.after, o.split, o.kept, ...log], [1, 2, 3, 4, "a", "b", "c"]);
