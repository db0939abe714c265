// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-decorators
description: >
  A decorator is a name, a member chain, one call of those, or a parenthesized expression.
features: [decorators]
---*/

const log = [];
const d = (_, { name }) => { log.push(name); };
const o = { class: { d, make: () => d }, list: [d] };
class Holder {
  static #d = d;
  static {
    class C {
      @d a;
      @o.class.d b;
      @Holder.#d c;
      @o.class.make(..."ab") e;
      @(o.list[0]) f;
      @(0, d) g;
      @(o?.class.d) h;
      @d@d i;
    }
  }
}
assert.sameValue(log.join(""), "abcefghii");
