// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  An accessor without a group needs a semicolon.
info: Ruling G3
features: [auto-accessors]
negative:
  phase: parse
  type: SyntaxError
---*/

$DONOTEVALUATE();

class C {
  accessor x y;
//           ^ Unexpected identifier
}
