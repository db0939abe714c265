// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-decorators
description: >
  The name of a public element is its key: a string or a symbol.
features: [decorators]
---*/

const names = [], symbol = Symbol(), one = 1;
const d = (_, { name }) => { names.push(name); };
class C { @d 0x10; @d 2n; @d [one]; @d [symbol]; @d "#a"; @d [{ toString: () => "b" }]; }
assert.compareArray(names, ["16", "2", "1", symbol, "#a", "b"]);
