// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  In strict code, writing an accessor without a public setter is a TypeError.
info: Ruling R9
features: [grouped-accessors]
flags: [onlyStrict]
---*/

class C {
  accessor x { get; #set; }
  static accessor y { get; }
}
assert.throws(TypeError, () => { new C().x = 2; });
assert.throws(TypeError, () => { C.y = 2; });
