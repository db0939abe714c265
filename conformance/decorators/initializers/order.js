// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-decorators
description: >
  Those of methods run before all fields, those of a field just after it, and the class's last.
features: [decorators]
---*/

const log = [];
const d = tag => (_, { addInitializer }) => { addInitializer(() => log.push(tag)); };
@d("class outer") @d("class inner") class C {
  @d("after a") a = log.push("a");
  b = log.push("b");
  @d("method") m() {}
  @d("getter") get g() {}
  @d("after s") static s = log.push("s");
  static { log.push("block"); }
  @d("static method") static m() {}
  constructor() { log.push("constructor"); }
}
assert.compareArray(log.splice(0), ["static method", "s", "after s", "block", "class inner", "class outer"]);
new C();
assert.compareArray(log, ["method", "getter", "a", "after a", "b", "constructor"]);
