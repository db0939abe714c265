/*---
description: A decorator may not stand between export and default
info: D10
features: [decorators]
flags: [module]
negative:
  phase: parse
  type: SyntaxError
---*/

export @a default class {}
//        ^ must be followed by a class
