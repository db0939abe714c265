// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  A constructor sets a value that others can only read.
info: Ruling R5
features: [grouped-accessors]
---*/

class Account {
  accessor number { get; #set; }
  accessor owner;
  constructor(number, owner) { this.#number = number; this.owner = owner; }
}
const a = new Account(1, "a"), b = new Account(2, "b");
assert.sameValue(Reflect.set(a, "number", 3), false);
assert.compareArray([a.number, a.owner, b.number, b.owner], [1, "a", 2, "b"]);
