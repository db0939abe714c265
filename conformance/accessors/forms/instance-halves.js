// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  A group defines just the public halves that it lists, and an empty one both (instance).
info: Ruling R3
features: [grouped-accessors]
---*/

class C {
  accessor empty {}
  accessor getOnly { get; }
  accessor setOnly { set; }
  accessor reversed { set; get; }
  accessor guarded { get; #set; }
  accessor hidden { #set; }
  accessor hiddenMethod { #set(v) {} }
}

function halves(key) {
  const property = Object.getOwnPropertyDescriptor(C.prototype, key);
  return property && `${typeof property.get} ${typeof property.set}`;
}
assert.sameValue(halves("empty"), "function function");
assert.sameValue(halves("getOnly"), "function undefined");
assert.sameValue(halves("setOnly"), "undefined function");
assert.sameValue(halves("reversed"), "function function");
assert.sameValue(halves("guarded"), "function undefined");
assert.sameValue(halves("hidden"), undefined);
assert.sameValue(halves("hiddenMethod"), undefined);
