// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  An escaped "#set" does not start a private setter.
info: Ruling G1
features: [grouped-accessors]
negative:
  phase: parse
  type: SyntaxError
---*/

$DONOTEVALUATE();

class C {
  accessor x { #s\u0065t; }
//             ^ Expected 'get', 'set' or '#set'
}
