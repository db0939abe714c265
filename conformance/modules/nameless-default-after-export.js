/*---
description: A nameless default class with decorators after export is named default
info: D10
features: [decorators]
flags: [module]
---*/

import Imported from "./nameless-default-after-export.js";

const names = [];
function record(Class, context) {
  names.push(Class.name, context.name);
}

export default @record class { static { names.push(this.name); } }

assert.compareArray(names, ["default", "default", "default"]);
assert.sameValue(Imported.name, "default");
