// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  Storage is initialised in order with the fields, and is an error to use before (instance).
info: Ruling R6
features: [auto-accessors]
includes: [errorMessage.js]
---*/

const log = [];
class C {
  first = log.push("first");
  early = [
    assertTypeErrorMentions(["'x'"], () => this.x),
    assertTypeErrorMentions(["'x'"], () => { this.x = 0; }),
    assertTypeErrorMentions(["'#y'"], () => this.#y),
  ];
  accessor x = log.push("x");
  accessor #y;
  last = log.push(this.x, this.#y);
}
new C();
assert.compareArray(log, ["first", "x", 2, undefined]);
