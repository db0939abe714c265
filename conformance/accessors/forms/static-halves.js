// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  A group defines just the public halves that it lists, and an empty one both (static).
info: Ruling R3
features: [grouped-accessors]
---*/

class C {
  static accessor empty {}
  static accessor getOnly { get; }
  static accessor setOnly { set; }
  static accessor reversed { set; get; }
  static accessor guarded { get; #set; }
  static accessor hidden { #set; }
  static accessor hiddenMethod { #set(v) {} }
}

function halves(key) {
  const property = Object.getOwnPropertyDescriptor(C, key);
  return property && `${typeof property.get} ${typeof property.set}`;
}
assert.sameValue(halves("empty"), "function function");
assert.sameValue(halves("getOnly"), "function undefined");
assert.sameValue(halves("setOnly"), "undefined function");
assert.sameValue(halves("reversed"), "function function");
assert.sameValue(halves("guarded"), "function undefined");
assert.sameValue(halves("hidden"), undefined);
assert.sameValue(halves("hiddenMethod"), undefined);
