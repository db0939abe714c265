// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  "this" and "super" work in initializers and in bodies (instance).
info: Ruling R7
features: [grouped-accessors]
---*/

class Base {
  get inherited() { return this; }
  set sink(v) { this.sunk = v; }
}
class C extends Base {
  accessor self = this;
  accessor direct = super.inherited;
  accessor arrow = (() => super["inherited"])();
  accessor evaluated = eval("super.inherited");
  accessor target = new.target;
  accessor [`${"body"}`] { get() { return super.inherited; } set(v) { super.sink = v; } }
}
const o = new C();
o.body = 1;
assert.compareArray([o.self, o.direct, o.arrow, o.evaluated, o.body, o.target, o.sunk], [o, o, o, o, o, undefined, 1]);
