/*---
description: A decorator after export needs a class
info: D10
features: [decorators]
flags: [module]
negative:
  phase: parse
  type: SyntaxError
---*/

export @a const x = 1;
//        ^ must be followed by a class
