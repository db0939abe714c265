// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-decorators
description: >
  Static then instance methods and accessors, static then instance fields, then the class.
info: Ruling D2
features: [decorators, grouped-accessors]
---*/

const log = [];
const d = n => () => { log.push(n); };
@d(11) @d(10) class C {
  @d(9) @d(8) field;
  @d(7) static field;
  @d(4) method() {}
  @d(5) accessor group { get() {} }
  @d(6) get #getter() {}
  @d(1) static accessor auto;
  @d(3) @d(2) static method() {}
}
assert.compareArray(log, Array.from({ length: 11 }, (_, i) => i + 1));
