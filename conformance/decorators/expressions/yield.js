// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-decorators
description: >
  Decorator expressions can yield, with several classes under way at once.
features: [decorators, grouped-accessors]
---*/

function* make() {
  return @(yield) class { #p; @(yield) accessor [yield] { @(yield) get; } = 1; };
}
const log = [];
const d = tag => (_, { kind }) => { log.push(`${tag} ${kind}`); };
const a = make(), b = make();
for (const [forA, forB] of [[], [d("a"), d("b")], [d("a"), d("b")], ["x", "y"]]) {
  a.next(forA);
  b.next(forB);
}
const B = b.next(d("b")).value, A = a.next(d("a")).value;
assert.compareArray([new A().x, new B().y], [1, 1]);
assert.compareArray(log, ["b getter", "b accessor", "b class", "a getter", "a accessor", "a class"]);
