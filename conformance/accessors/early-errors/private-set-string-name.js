// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  "#set" needs an identifier, not a string.
info: Ruling E3
features: [grouped-accessors]
negative:
  phase: parse
  type: SyntaxError
---*/

$DONOTEVALUATE();

class C {
  accessor "x" { get; #set; }
//                    ^ name is an identifier
}
