/*---
description: Decorators may not stand both before and after export default
info: D10
features: [decorators]
flags: [module]
negative:
  phase: parse
  type: SyntaxError
---*/

@a export default @b class {}
//                ^ not in both places
