// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  After a line break "accessor" is a field, so no group can follow.
info: Ruling G1
features: [grouped-accessors]
negative:
  phase: parse
  type: SyntaxError
---*/

$DONOTEVALUATE();

class C {
  accessor
  x { get; }
//  ^ A group needs the keyword, on the line of its name
}
