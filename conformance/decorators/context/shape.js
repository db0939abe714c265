// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-decorators
description: >
  A context is a new ordinary object for each call.
features: [decorators, decorator-metadata]
includes: [propertyHelper.js]
---*/

const contexts = [];
const keep = (_, context) => { contexts.push(context); };
@keep class C { @keep @keep x; }
assert.compareArray(Object.keys(contexts[0]), ["kind", "access", "static", "private", "name", "addInitializer", "metadata"]);
assert.compareArray(Object.keys(contexts[2]), ["kind", "name", "addInitializer", "metadata"]);
assert.notSameValue(contexts[0], contexts[1]);
assert.notSameValue(contexts[0].access, contexts[1].access);
assert.sameValue(Object.getPrototypeOf(contexts[0]), Object.prototype);
verifyProperty(contexts[0], "kind", { writable: true, enumerable: true, configurable: true });
