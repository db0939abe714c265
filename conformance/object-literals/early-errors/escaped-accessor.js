// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-object-initializer
description: >
  An escaped "accessor" is not the keyword.
info: Ruling G1
features: [grouped-accessors]
negative:
  phase: parse
  type: SyntaxError
---*/

$DONOTEVALUATE();

({
  \u0061ccessor x { get() {} }
//              ^ Unexpected identifier
});
