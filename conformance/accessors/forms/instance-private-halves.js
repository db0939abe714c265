// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  A private accessor lacks the half that its group does not list (instance).
features: [grouped-accessors]
---*/

class C {
  accessor #both {} = 1;
  accessor #getOnly { get; } = 2;
  accessor #setOnly { set; } = 3;
  static check(o) {
    assert.compareArray([o.#both++, o.#both, o.#getOnly, o.#setOnly = 4], [1, 2, 2, 4]);
    assert.throws(TypeError, () => { o.#getOnly = 5; });
    assert.throws(TypeError, () => o.#setOnly);
  }
}
C.check(new C());
