// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  An escaped "get" does not start a getter.
info: Ruling G1
features: [grouped-accessors]
negative:
  phase: parse
  type: SyntaxError
---*/

$DONOTEVALUATE();

class C {
  accessor x { g\u0065t; }
//             ^ Expected 'get', 'set' or '#set'
}
