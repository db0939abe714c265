// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  An initializer may not call super(), even inside a derived constructor.
info: Ruling E5
features: [auto-accessors]
negative:
  phase: parse
  type: SyntaxError
---*/

$DONOTEVALUATE();

class D extends Object {
  constructor() {
    class C extends Object {
      accessor x = super();
//                 ^ 'super' keyword unexpected
    }
  }
}
