// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-object-initializer
description: >
  Any property name can follow "accessor", and names the functions.
info: Rulings G2, R8
features: [grouped-accessors]
---*/

const symbol = Symbol("tag");
const o = {
  accessor 1 { get() {} },
  accessor 2n { get() {} },
  accessor get { get() {} },
  accessor class { get() {} },
  accessor accessor { get() {} },
  accessor "a b" { get() {} },
  accessor [symbol] { get() {} },
};
assert.compareArray(Reflect.ownKeys(o).map(key => Object.getOwnPropertyDescriptor(o, key).get.name),
  ["get 1", "get 2", "get get", "get class", "get accessor", "get a b", "get [tag]"]);
