// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-object-initializer
description: >
  A destructuring pattern has no groups.
info: Ruling G5
features: [grouped-accessors]
negative:
  phase: parse
  type: SyntaxError
---*/

$DONOTEVALUATE();

({
  accessor x { get() {} }
//^ Invalid destructuring assignment target
} = {});
