/*---
description: A class in parentheses is not the export of a class
info: D10
features: [decorators]
flags: [module]
negative:
  phase: parse
  type: SyntaxError
---*/

@a export default (class {});
// ^ the export of a class
