/*---
description: The decorators of an exported class are evaluated before its heritage and keys, in either place
info: D10
features: [decorators]
flags: [module]
---*/

const log = [];
const note = (text, value) => (log.push(text), value);
const decorator = (name) => note(name, () => { log.push(`call ${name}`); });

@decorator("a") @decorator("b") export class A extends note("heritage", Object) { [note("key", "k")]() {} }
const before = log.splice(0);
export @decorator("a") @decorator("b") class B extends note("heritage", Object) { [note("key", "k")]() {} }

assert.compareArray(before, ["a", "b", "heritage", "key", "call b", "call a"]);
assert.compareArray(log, before);
