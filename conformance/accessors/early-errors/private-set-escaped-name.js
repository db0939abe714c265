// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  The name that "#set" declares is the StringValue of the identifier.
info: Ruling E4
features: [grouped-accessors]
negative:
  phase: parse
  type: SyntaxError
---*/

$DONOTEVALUATE();

class C {
  #x;
  accessor \u0078 { #set; }
//                  ^ '#x' has already been declared
}
