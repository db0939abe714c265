// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-decorators
description: >
  A member of an object literal cannot be decorated.
info: Ruling G5
features: [decorators]
negative:
  phase: parse
  type: SyntaxError
---*/

$DONOTEVALUATE();

({
  @d m() {}
//^ not allowed on a member of an object literal
});
