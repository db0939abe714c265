// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  The body may not redeclare the parameter lexically.
info: Ruling E6
features: [grouped-accessors]
negative:
  phase: parse
  type: SyntaxError
---*/

$DONOTEVALUATE();

class C {
  accessor x { set(a) { let a; } }
//                          ^ 'a' has already been declared
}
