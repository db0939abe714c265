// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-class-definitions
description: >
  Unless a name follows on its line, "accessor" is an ordinary name.
info: Ruling G1
features: [auto-accessors]
---*/

class Field { accessor; static accessor }
class Initialized { accessor = 1; static accessor = 2; }
class Method { accessor() { return 3; } static get accessor() { return 4; } }

assert.compareArray([...Object.keys(new Field()), ...Object.keys(Field)], ["accessor", "accessor"]);
assert.compareArray([new Initialized().accessor, Initialized.accessor, new Method().accessor(), Method.accessor], [1, 2, 3, 4]);
