// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  Only "#set" declares a private name.
info: Ruling E4
features: [grouped-accessors]
negative:
  phase: parse
  type: SyntaxError
---*/

$DONOTEVALUATE();

class C {
  accessor x { get; set; }
  m() { this.#x = 1; }
//           ^ '#x' must be declared
}
