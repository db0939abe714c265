// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-decorators
description: >
  In static code "this" is the replacement, while "super" stays with the original.
info: Ruling D9
features: [decorators]
---*/

class Base { static get who() { return ["base", this]; } }
class Replacement { static who = "replacement"; }
@(() => Replacement) class C extends Base {
  static field = super.who;
  static { this.block = super.who; }
}
assert.compareArray([...C.field, ...C.block], ["base", Replacement, "base", Replacement]);
