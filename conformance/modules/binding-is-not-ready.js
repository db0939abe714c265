/*---
description: An exported class cannot be read while its decorators run
info: D10
features: [decorators]
flags: [module]
---*/

import * as self from "./binding-is-not-ready.js";

let calls = 0;
function peek() {
  calls++;
  assert.throws(ReferenceError, () => C);
  assert.throws(ReferenceError, () => self.C);
}

@peek export class C {}

assert.sameValue(calls, 1);
