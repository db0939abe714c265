// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-decorators
description: >
  After a decorator throws, no later one runs and the code around the class goes on.
features: [decorators]
---*/

const log = [];
class Outer {
  static #x = 1;
  static run() {
    try {
      class C {
        #x;
        @(() => { log.push("later"); }) @(() => { throw new Test262Error(); }) m() {}
        static { log.push("static"); }
      }
    } catch (error) {
      log.push(error.constructor);
    }
    return Outer.#x;
  }
}
assert.compareArray([Outer.run(), ...log], [1, Test262Error]);
