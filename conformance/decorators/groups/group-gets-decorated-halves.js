// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-decorators
description: >
  The group's decorator gets the decorated halves, and undefined for a missing one.
info: Ruling D4
features: [decorators, grouped-accessors]
---*/

const values = [], replacement = () => {};
const keep = (value, { kind }) => { values.push(kind, ...Object.entries(value).flat()); };
class C {
  @keep accessor a { @(() => replacement) get; }
  @keep accessor b { @(() => replacement) #set(v) {} }
}
assert.compareArray(values, ["accessor", "get", replacement, "set", undefined, "accessor", "get", undefined, "set", replacement]);
