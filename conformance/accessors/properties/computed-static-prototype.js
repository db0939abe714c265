// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  A computed static "prototype" is a TypeError at run time.
info: Ruling E5
features: [grouped-accessors]
---*/

const key = "prototype";
assert.throws(TypeError, () => class { static accessor [key]; });
assert.throws(TypeError, () => class { static accessor ["prototype"] { set(v) {} } });
