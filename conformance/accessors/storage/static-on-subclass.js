// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  Static storage is a TypeError on a subclass.
info: Ruling R6
features: [auto-accessors]
includes: [errorMessage.js]
---*/

class Base { static accessor x = 1; }
class Derived extends Base {}
assertTypeErrorMentions(["'x'"], () => Derived.x);
assertTypeErrorMentions(["'x'"], () => { Derived.x = 2; });
assert.sameValue(Base.x, 1);
