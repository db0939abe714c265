/*---
description: The source text of a class has its decorators unless export stands between
info: D10
features: [decorators]
flags: [module]
---*/

function d() {}

@d export class A {}
export @d class B {}
@d class C {}

assert.sameValue(String(A), "class A {}");
assert.sameValue(String(B), "@d class B {}");
assert.sameValue(String(C), "@d class C {}");
