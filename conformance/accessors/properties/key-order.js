// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  Keys come in source order, with or without a group.
info: Ruling R1
features: [grouped-accessors]
---*/

class C {
  accessor a;
  b() {}
  accessor c { get() {} }
  get d() {}
  accessor e { set; }
  static accessor f;
  static g() {}
}
assert.compareArray(Reflect.ownKeys(C.prototype), ["constructor", "a", "b", "c", "d", "e"]);
assert.compareArray(Reflect.ownKeys(C).slice(-2), ["f", "g"]);
