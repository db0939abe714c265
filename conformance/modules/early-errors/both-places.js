/*---
description: Decorators may not stand both before and after export
info: D10
features: [decorators]
flags: [module]
negative:
  phase: parse
  type: SyntaxError
---*/

@a export @b class C {}
//        ^ not in both places
