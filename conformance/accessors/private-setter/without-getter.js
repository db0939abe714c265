// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  Without a getter, the error for reading does not suggest one.
info: Ruling R5
features: [grouped-accessors]
includes: [errorMessage.js]
---*/

class C {
  accessor x { #set; }
  read() { return this.#x; }
}
const message = assertTypeErrorMentions(["#x only writes"], () => new C().read());
assert.sameValue(message.includes("this.x"), false);
