// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-object-initializer
description: >
  A group named "__proto__" is an ordinary accessor, and no duplicate.
info: Ruling G5
features: [grouped-accessors]
---*/

const o = {
  __proto__: null,
  accessor __proto__ { get() { return 1; } },
  accessor "__proto__" { set(v) { this.written = v; } },
};
o.__proto__ = 2;
assert.compareArray([Object.getPrototypeOf(o), o.__proto__, o.written], [null, 1, 2]);
