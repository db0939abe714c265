// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-decorators
description: >
  All initializers of a group run at its place among the fields, after its storage is set.
info: Ruling D7
features: [decorators, grouped-accessors]
---*/

const log = [];
const d = tag => (_, { name, addInitializer }) => { addInitializer(function () { log.push(`${tag} ${this[name]}`); }); };
class C {
  a = log.push("a");
  @d("group") accessor x { @d("set") set; @d("get") get; } = "stored";
  b = log.push("b");
  accessor y { @d("method") get() { return "computed"; } }
  c = log.push("c");
}
new C();
assert.compareArray(log, ["a", "get stored", "set stored", "group stored", "b", "method computed", "c"]);
