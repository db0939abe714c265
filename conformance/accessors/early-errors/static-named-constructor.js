// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  A static accessor may not be named "constructor".
info: Ruling E5
features: [grouped-accessors]
negative:
  phase: parse
  type: SyntaxError
---*/

$DONOTEVALUATE();

class C {
  static accessor constructor { #set; }
//                ^ named 'constructor'
}
