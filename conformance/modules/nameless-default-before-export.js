/*---
description: A nameless default class with decorators before export is named default
info: D10
features: [decorators]
flags: [module]
---*/

import Imported from "./nameless-default-before-export.js";

const names = [];
function record(Class, context) {
  names.push(Class.name, context.name);
}

@record export default class { static { names.push(this.name); } }

assert.compareArray(names, ["default", "default", "default"]);
assert.sameValue(Imported.name, "default");
