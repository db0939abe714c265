// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-object-initializer
description: >
  A group in an object literal has no "#set".
info: Ruling G5
features: [grouped-accessors]
negative:
  phase: parse
  type: SyntaxError
---*/

$DONOTEVALUATE();

({
  accessor x { get() {} #set(v) {} }
//                      ^ may not have '#set'
});
