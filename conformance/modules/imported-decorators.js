/*---
description: An imported binding or a member of a namespace can be a decorator
info: D10
features: [decorators]
flags: [module]
---*/

import * as self from "./imported-decorators.js";
import { tag as imported } from "./imported-decorators.js";

const receivers = [];
export function tag(_, context) {
  receivers.push(this);
  context.metadata.tags = (context.metadata.tags ?? 0) + 1;
}

@self.tag @imported export class C { @imported accessor x; }

assert.compareArray(receivers, [undefined, undefined, self]);
assert.sameValue(C[Symbol.metadata].tags, 3);
