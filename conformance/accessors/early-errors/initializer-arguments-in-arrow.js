// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  An arrow function in an initializer may not use "arguments".
info: Ruling E5
features: [grouped-accessors]
negative:
  phase: parse
  type: SyntaxError
---*/

$DONOTEVALUATE();

class C {
  static accessor #x { get; } = () => arguments;
//                                    ^ 'arguments' is not allowed
}
