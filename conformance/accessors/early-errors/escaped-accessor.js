// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  An escaped "accessor" is not the keyword.
info: Ruling G1
features: [auto-accessors]
negative:
  phase: parse
  type: SyntaxError
---*/

$DONOTEVALUATE();

class C {
  \u0061ccessor x;
//              ^ Unexpected identifier
}
