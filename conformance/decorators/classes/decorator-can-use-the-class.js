// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-decorators
description: >
  A class decorator can construct the class and call its static methods, before static fields exist.
features: [decorators]
---*/

let seen;
@(cls => { seen = [new cls().x, cls.viaPrivate(), cls.late]; }) class C {
  @(() => v => v + 1) x = 1;
  static #m() { return 3; }
  static viaPrivate() { return this.#m(); }
  static late = 4;
}
assert.compareArray(seen, [2, 3, undefined]);
