// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  An accessor and a method of one name replace each other.
info: Ruling R2
features: [auto-accessors]
---*/

class C {
  a() {}
  accessor a = 1;
  accessor b = 2;
  b() { return 3; }
  static accessor name = "replaced";
}
assert.compareArray([new C().a, new C().b(), C.name], [1, 3, "replaced"]);
