// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  A static group may not be named "prototype" by a string.
info: Ruling E5
features: [grouped-accessors]
negative:
  phase: parse
  type: SyntaxError
---*/

$DONOTEVALUATE();

class C {
  static accessor "prototype" { get() {} }
//                ^ named 'prototype'
}
