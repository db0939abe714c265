// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-decorators
description: >
  "addInitializer" takes a function, and only while its decorator runs.
features: [decorators]
includes: [errorMessage.js]
---*/

let late;
class C {
  @(() => { assertTypeErrorMentions(["method 'm'"], () => late(() => {})); })
  @((_, { addInitializer }) => {
    late = addInitializer;
    for (const value of [undefined, null, {}]) assertTypeErrorMentions(["method 'm'"], () => addInitializer(value));
    assert.compareArray([addInitializer(() => {}), addInitializer.name, addInitializer.length], [undefined, "addInitializer", 1]);
  })
  m() {}
}
assert.throws(TypeError, () => late(() => {}));
