// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-object-initializer
description: >
  A getter in an object literal takes no parameter.
info: Ruling E6
features: [grouped-accessors]
negative:
  phase: parse
  type: SyntaxError
---*/

$DONOTEVALUATE();

({
  accessor x { get(a) {} }
//                ^ must not have any formal parameters
});
