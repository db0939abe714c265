/*---
description: Decorators after export apply to the class, and their result is exported
info: D10
features: [decorators]
flags: [module]
---*/

import { C as Imported } from "./after-export.js";

class Replacement {}
export @(() => Replacement) class C {}

assert.sameValue(C, Replacement);
assert.sameValue(Imported, Replacement);
