/*---
description: Only the export of a class can be decorated
info: D10
features: [decorators]
flags: [module]
negative:
  phase: parse
  type: SyntaxError
---*/

@a export function f() {}
// ^ the export of a class
