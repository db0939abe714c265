// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  A base constructor cannot use the storage of a derived class.
info: Ruling R6
features: [auto-accessors]
includes: [errorMessage.js]
---*/

class Base { constructor() { this.x = 1; } }
class Derived extends Base { accessor x; }
assertTypeErrorMentions(["'x'"], () => new Derived());
