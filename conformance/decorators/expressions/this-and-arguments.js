// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-decorators
description: >
  Decorator expressions see the "this" and "arguments" of the code around the class.
features: [decorators, grouped-accessors]
---*/

const log = [];
function make() {
  @(this.d) @(arguments[0]) class C {
    @(this.d) accessor x { @(arguments[0]) get; }
  }
}
make.call({ d(_, { kind }) { log.push(`this ${kind}`); } }, (_, { kind }) => { log.push(`argument ${kind}`); });
assert.compareArray(log, ["argument getter", "this accessor", "argument class", "this class"]);
