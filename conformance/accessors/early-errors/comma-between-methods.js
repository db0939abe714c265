// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  Methods are not separated by commas.
info: Ruling G4
features: [grouped-accessors]
negative:
  phase: parse
  type: SyntaxError
---*/

$DONOTEVALUATE();

class C {
  accessor x { get() {}, set(v) {} }
//                     ^ Expected 'get', 'set' or '#set'
}
