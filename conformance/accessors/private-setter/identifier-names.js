// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  "#set" takes any IdentifierName: reserved, escaped or not ASCII.
info: Rulings E3, R5
features: [grouped-accessors]
---*/

class C {
  accessor class { get; #set; }
  accessor \u0061 { get; #set; }
  accessor é { get; #set; }
  accessor set { get; #set; }
  constructor() { this.#class = 1; this.#a = 2; this.#\u00e9 = 3; this.#set = 4; }
}
const c = new C();
assert.compareArray([c.class, c.a, c.é, c.set], [1, 2, 3, 4]);
