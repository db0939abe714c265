/*---
description: A decorator does not let an export stand in a block
info: D10
features: [decorators]
flags: [module]
negative:
  phase: parse
  type: SyntaxError
---*/

{ @a export class C {} }
//   ^ export only allowed in global scope
