// Copyright (C) 2026 goja-accessors contributors. MIT licence: see LICENSE.
/*---
esid: sec-decorators
description: >
  A returned "get" or "set" adds a half that the group lacks.
info: Ruling D5
features: [decorators, grouped-accessors]
---*/

const log = [];
const complete = ({ get, set }) => ({ get: get ?? (() => "added"), set: set ?? (v => { log.push(v); }) });
class C {
  @complete accessor a { get; } = 1;
  @complete static accessor b { set(v) {} }
  @complete accessor #c { get; } = 2;
  @complete accessor #d { set; }
  run() { this.a = "a"; this.#c = "c"; return [this.a, C.b, this.#c, this.#d]; }
}
assert.compareArray([...new C().run(), ...log], [1, "added", 2, "added", "a", "c"]);
