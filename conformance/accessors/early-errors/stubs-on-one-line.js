// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  No semicolon is inserted between stubs on one line.
info: Ruling G4
features: [grouped-accessors]
negative:
  phase: parse
  type: SyntaxError
---*/

$DONOTEVALUATE();

class C {
  accessor x { get set }
//                 ^ Expected ';' after a stub
}
