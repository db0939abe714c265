// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-decorators
description: >
  The functions of "access" reject primitives, and objects that lack a private name.
features: [decorators]
includes: [errorMessage.js]
---*/

const all = [];
const keep = (_, { access }) => { all.push(access); };
class C { @keep x; @keep #x; }
for (const access of all) {
  for (const name of ["get", "set", "has"]) assertTypeErrorMentions(["x'"], () => access[name]("text", 1));
}
assert.throws(TypeError, () => all[1].get({}));
assert.throws(TypeError, () => all[1].set({}, 1));
