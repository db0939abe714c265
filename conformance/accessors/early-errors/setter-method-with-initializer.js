// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  A group with a setter method has no initializer, even on a later line.
info: Ruling E2
features: [grouped-accessors]
negative:
  phase: parse
  type: SyntaxError
---*/

$DONOTEVALUATE();

class C {
  accessor x { #set(v) {} }
  = 1;
//^ with methods may not have an initializer
}
