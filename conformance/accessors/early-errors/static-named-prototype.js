// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  A static accessor may not be named "prototype".
info: Ruling E5
features: [auto-accessors]
negative:
  phase: parse
  type: SyntaxError
---*/

$DONOTEVALUATE();

class C {
  static accessor prototype;
//                ^ named 'prototype'
}
