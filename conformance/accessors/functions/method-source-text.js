// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  The source text of a method starts at "get" or "set".
info: Ruling R8
features: [grouped-accessors]
---*/

class C {
  accessor x { /* a */ get /* b */ () { return 1; } /* c */ set(v) {} }
}
const { get, set } = Object.getOwnPropertyDescriptor(C.prototype, "x");
assert.compareArray([String(get), String(set)], ["get /* b */ () { return 1; }", "set(v) {}"]);
