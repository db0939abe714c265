// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  A parenthesis on the next line makes a method, not a stub.
info: Ruling G4
features: [grouped-accessors]
---*/

class C {
  accessor x {
    get
    () { return 1; }
  }
}
assert.sameValue(new C().x, 1);
