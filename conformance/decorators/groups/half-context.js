// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-decorators
description: >
  A decorator inside a group is that of a getter or a setter.
info: Ruling D3
features: [decorators, grouped-accessors]
---*/

const log = [];
const d = (half, context) => {
  log.push([half.name, context.kind, context.name, context.static, context.private, Object.keys(context.access)].join(" "));
};
class C {
  static accessor #a { @d get() {} @d set(v) {} }
  accessor b { @d get; @d set; }
  accessor c { @d get; @d #set; }
}
assert.compareArray(log, [
  "get #a getter #a true true get,has",
  "set #a setter #a true true set,has",
  "get b getter b false false get,has",
  "set b setter b false false set,has",
  "get c getter c false false get,has",
  "set #c setter #c false true set,has",
]);
