// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  "this" and "super" work in initializers and in bodies (static).
info: Ruling R7
features: [grouped-accessors]
---*/

class Base {
  static get inherited() { return this; }
  static set sink(v) { this.sunk = v; }
}
class C extends Base {
  static accessor self = this;
  static accessor direct = super.inherited;
  static accessor arrow = (() => super["inherited"])();
  static accessor evaluated = eval("super.inherited");
  static accessor target = new.target;
  static accessor [`${"body"}`] { get() { return super.inherited; } set(v) { super.sink = v; } }
}
const o = C;
o.body = 1;
assert.compareArray([o.self, o.direct, o.arrow, o.evaluated, o.body, o.target, o.sunk], [o, o, o, o, o, undefined, 1]);
