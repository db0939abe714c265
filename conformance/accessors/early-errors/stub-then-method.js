// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  A method may not follow a stub.
info: Ruling E2
features: [grouped-accessors]
negative:
  phase: parse
  type: SyntaxError
---*/

$DONOTEVALUATE();

class C {
  accessor x { get; set(v) {} }
//                  ^ mix a stub with a method
}
