// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  "#set" collides with a private accessor.
info: Ruling E4
features: [grouped-accessors]
negative:
  phase: parse
  type: SyntaxError
---*/

$DONOTEVALUATE();

class C {
  accessor x { #set; }
  accessor #x;
//         ^ '#x' has already been declared
}
