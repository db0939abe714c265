// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-decorators
description: >
  Only a class declaration can be decorated.
features: [decorators]
negative:
  phase: parse
  type: SyntaxError
---*/

$DONOTEVALUATE();

{
  @d function f() {}
//   ^ must be followed by a class
}
