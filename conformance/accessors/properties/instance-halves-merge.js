// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  A missing half leaves an earlier one in place (instance).
info: Ruling R2
features: [grouped-accessors]
---*/

const log = [];
class C {
  set before(v) { log.push(v); }
  accessor before { get; #set; } = 1;
  accessor after { get; #set; } = 2;
  set after(v) { log.push(v); }
  accessor split { get() { return 3; } }
  accessor split { set(v) { log.push(v); } }
  get kept() { return 4; }
  accessor kept { #set; }
}
const o = new C();
o.before = "a";
o.after = "b";
o.split = "c";
assert.compareArray([o.before, o.after, o.split, o.kept, ...log], [1, 2, 3, 4, "a", "b", "c"]);
