// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-decorators
description: >
  Symbol.metadata is a well-known symbol, and null on Function.prototype.
features: [decorators, decorator-metadata]
includes: [propertyHelper.js]
---*/

assert.compareArray([Symbol.metadata.description, Symbol.keyFor(Symbol.metadata)], ["Symbol.metadata", undefined]);
verifyProperty(Symbol, "metadata", { writable: false, enumerable: false, configurable: false });
verifyProperty(Function.prototype, Symbol.metadata, { value: null, writable: false, enumerable: false, configurable: false });
