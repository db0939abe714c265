// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  No reflection reveals storage, and no proxy trap sees it.
info: Ruling R6
features: [grouped-accessors]
---*/

const seen = [];
const traps = Object.fromEntries(["get", "set", "has", "defineProperty", "getOwnPropertyDescriptor", "ownKeys"]
  .map(trap => [trap, () => { seen.push(trap); }]));
class Base { constructor(o) { return o; } }
class C extends Base { accessor x = 1; accessor y { #set; } static accessor #z; }

const plain = new C({});
assert.compareArray(Reflect.ownKeys(plain), []);
assert.compareArray(Reflect.ownKeys(C), ["length", "name", "prototype"]);
assert.sameValue(Reflect.get(C.prototype, "x", new C(new Proxy({}, traps))), 1);
assert.compareArray(seen, []);
