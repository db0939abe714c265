// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  Reading the name of a "#set" method is a TypeError that points to the getter (instance).
info: Ruling R5
features: [grouped-accessors]
includes: [errorMessage.js]
---*/

class C {
  #value;
  accessor x { get() { return this.#value; } #set(v) { this.#value = v; } }
  static reads(o) {
    return [() => o.#x, () => o?.#x, () => o.#x(), () => o.#x += 1, () => o.#x++, () => o.#x ??= 1, () => eval("o.#x")];
  }
}
for (const read of C.reads(new C())) assertTypeErrorMentions(["#x only writes", "this.x"], read);
