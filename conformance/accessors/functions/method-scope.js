// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  A method in a group is an ordinary getter or setter, with its own "arguments".
info: Ruling E6
features: [grouped-accessors]
---*/

class C {
  accessor x {
    get() { return [arguments.length, new.target, typeof x, typeof get]; }
    set({ a, b = a + 1 }) { this.got = [a, b, arguments.length]; }
  }
}
const c = new C();
c.x = { a: 1 };
assert.compareArray([...c.x, ...c.got], [0, undefined, "undefined", "undefined", 1, 2, 1]);
