// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-decorators
description: >
  Each duplicate is decorated by itself, and the later one wins.
info: Ruling R2
features: [decorators]
---*/

const seen = [];
const wrap = fn => { seen.push(fn()); return () => `wrapped ${fn()}`; };
class C {
  @wrap a() { return 1; }
  a() { return 2; }
  b() { return 3; }
  @wrap ["b"]() { return 4; }
  @wrap get c() { return 5; }
  set c(v) {}
}
const c = new C();
assert.compareArray([...seen, c.a(), c.b(), c.c], [1, 4, 5, 2, "wrapped 4", "wrapped 5"]);
