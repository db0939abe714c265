/*---
description: A decorator before export may await at the top level
info: D10
features: [decorators]
flags: [module]
---*/

class Replacement {}

@(await Promise.resolve(() => Replacement)) export class C {}

assert.sameValue(C, Replacement);
