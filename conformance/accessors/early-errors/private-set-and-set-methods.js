// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  "#set" and "set" methods are both the setter.
info: Ruling E1
features: [grouped-accessors]
negative:
  phase: parse
  type: SyntaxError
---*/

$DONOTEVALUATE();

class C {
  accessor x { #set(v) {} set(v) {} }
//                        ^ only have one setter
}
