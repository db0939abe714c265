// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  A semicolon is inserted after a stub at a line break or the closing brace.
info: Ruling G4
features: [grouped-accessors]
---*/

class C {
  accessor a { get; set }
  accessor b {
    get
    set
  }
  accessor c {
    #set
    get
  }
  write() { this.a = 1; this.b = 2; this.#c = 3; return this; }
}
const c = new C().write();
assert.compareArray([c.a, c.b, c.c], [1, 2, 3]);
