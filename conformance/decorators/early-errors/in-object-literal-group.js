// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-decorators
description: >
  A half of a group in an object literal cannot be decorated.
info: Ruling G5
features: [decorators, grouped-accessors]
negative:
  phase: parse
  type: SyntaxError
---*/

$DONOTEVALUATE();

({
  accessor x { @d get() {} }
//             ^ not allowed on a member of an object literal
});
