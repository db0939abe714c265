// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-decorators
description: >
  A class decorator gets the class's own name, or the one it is given.
features: [decorators]
---*/

const names = [], key = "computed";
const d = (cls, { name }) => { names.push(name, cls.name); };
@d class Declared {}
const assigned = @d class {}, ignored = @d class Own {};
({ [key]: @d class {} });
[@d class {}];
assert.compareArray(names, ["Declared", "assigned", "Own", "computed", ""].flatMap(name => [name, name]));
