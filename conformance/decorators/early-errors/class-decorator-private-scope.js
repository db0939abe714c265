// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-decorators
description: >
  A class's own decorators are outside the scope of its private names.
features: [decorators]
negative:
  phase: parse
  type: SyntaxError
---*/

$DONOTEVALUATE();

{
  @d.#x class C { static #x; }
//   ^ '#x' must be declared
}
