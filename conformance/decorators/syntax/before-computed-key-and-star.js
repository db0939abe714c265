// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-decorators
description: >
  A bracket or a star after a decorator belongs to the element.
features: [decorators]
---*/

const log = [];
const d = (_, { kind, name }) => { log.push(`${kind} ${name}`); };
class C {
  @d ["a"];
  @d *b() {}
  @d async c() {}
}
assert.compareArray(log, ["method b", "method c", "field a"]);
