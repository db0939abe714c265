// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  The "#set" of two groups collide, static or not.
info: Ruling E4
features: [grouped-accessors]
negative:
  phase: parse
  type: SyntaxError
---*/

$DONOTEVALUATE();

class C {
  accessor x { #set; }
  static accessor x { #set; }
//                    ^ '#x' has already been declared
}
