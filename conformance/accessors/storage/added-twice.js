// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  As with a private field, one object cannot get the same storage twice.
info: Ruling R6
features: [auto-accessors]
---*/

class Base { constructor(o) { return o; } }
class Instance extends Base { accessor x; }
class Static extends Base { static accessor x; }
const o = {};
new Instance(o);
assert.throws(TypeError, () => new Instance(o));
assert.sameValue(new Static(o), new Static(o));
