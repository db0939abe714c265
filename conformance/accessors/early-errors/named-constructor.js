// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  An accessor may not be named "constructor".
info: Ruling E5
features: [auto-accessors]
negative:
  phase: parse
  type: SyntaxError
---*/

$DONOTEVALUATE();

class C {
  accessor constructor;
//         ^ named 'constructor'
}
