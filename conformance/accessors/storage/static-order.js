// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  Storage is initialised in order with the fields, and is an error to use before (static).
info: Ruling R6
features: [auto-accessors]
includes: [errorMessage.js]
---*/

const log = [];
class C {
  static first = log.push("first");
  static early = [
    assertTypeErrorMentions(["'x'"], () => this.x),
    assertTypeErrorMentions(["'x'"], () => { this.x = 0; }),
    assertTypeErrorMentions(["'#y'"], () => this.#y),
  ];
  static accessor x = log.push("x");
  static accessor #y;
  static last = log.push(this.x, this.#y);
}
assert.compareArray(log, ["first", "x", 2, undefined]);
