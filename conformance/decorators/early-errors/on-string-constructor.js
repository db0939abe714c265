// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-decorators
description: >
  A constructor named by a string cannot be decorated.
features: [decorators]
negative:
  phase: parse
  type: SyntaxError
---*/

$DONOTEVALUATE();

class C {
  @d "constructor"() {}
//^ not allowed on a constructor
}
