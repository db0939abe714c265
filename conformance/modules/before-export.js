/*---
description: Decorators before export apply to the class, and their result is exported
info: D10
features: [decorators]
flags: [module]
---*/

import * as self from "./before-export.js";

const names = [];
const extend = (Base, context) => {
  names.push(`${context.kind} ${context.name}`);
  return class extends Base { static depth = Base.depth + 1; };
};
const count = (Class) => { Class.depth = 0; };

@extend @extend @count
export class C {}

assert.compareArray(names, ["class C", "class C"]);
assert.sameValue(C.depth, 2);
assert.sameValue(self.C, C);
