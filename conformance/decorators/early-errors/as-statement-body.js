// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-decorators
description: >
  A decorated class is a declaration, so it cannot be the body of an "if".
features: [decorators]
negative:
  phase: parse
  type: SyntaxError
---*/

$DONOTEVALUATE();

if (true)
  @d class C {}
//   ^ Unexpected token class
