// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-decorators
description: >
  A returned function replaces a method, getter or setter, and is what the next decorator gets.
features: [decorators]
---*/

const wrap = tag => fn => function (...args) { return tag + fn.apply(this, args.map(arg => tag + arg)); };
class Base { m() { return "m"; } static m() { return "s"; } }
class C extends Base {
  @wrap("1") @wrap("2") m() { return super.m(); }
  @wrap("1") static #m() { return super.m(); }
  @wrap("1") get #x() { return this.written; }
  @wrap("2") set #x(v) { this.written = v; }
  run() { this.#x = "x"; return [this.m(), C.#m(), this.#x]; }
}
assert.compareArray(new C().run(), ["12m", "1s", "12x"]);
