// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  An initializer may not yield, even inside a generator.
info: Ruling E5
features: [grouped-accessors]
negative:
  phase: parse
  type: SyntaxError
---*/

$DONOTEVALUATE();

function* g() {
  class C {
    static accessor x { get; } = yield 1;
//                               ^ 'yield' expression is not allowed
  }
}
