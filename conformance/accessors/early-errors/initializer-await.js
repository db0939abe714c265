// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  An initializer may not await, even inside an async function.
info: Ruling E5
features: [auto-accessors]
negative:
  phase: parse
  type: SyntaxError
---*/

$DONOTEVALUATE();

async function f() {
  class C {
    accessor x = await 1;
//               ^ 'await' expression is not allowed
  }
}
