/*---
description: A named default class with decorators before export is a declaration
info: D10
features: [decorators]
flags: [module]
---*/

import Imported from "./named-default-before-export.js";

class Replacement {}
let name;
function replace(_, context) {
  name = context.name;
  return Replacement;
}

@replace export default class C {}
[name] = [name + "!"]; // an expression would go on into this line

assert.sameValue(name, "C!");
assert.sameValue(C, Replacement);
assert.sameValue(Imported, Replacement);
