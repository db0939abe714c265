// What programs have in common. The host adds note(value), detail(text) and runScript(source).

// Every name of the grammar is a global of some kind, so any of them can stand anywhere. Functions shadow most.
var a = 1, c = 3, i = 0, o = { x: 1 }, g = 7, ticks = 0;
let b = 2, d = 0.5, j = 0, p = { y: 2 }, list = [1, 2, 3], lexical = 8;
globalThis.loose = 9;

const symbol = Symbol("key");
const objects = [], lists = [];
const keys = ["x", "y", "z", "w", 0, "1", symbol, "-0", 1.5];
const integers = [0, 1, -1, 2, 7, 31, 32, 46341, 65536, 1073741824, 2147483647, -2147483648];
const numbers = [0, -0, 1, -1, 0.5, -2.5, 2147483647, 2147483648, -2147483649, 4294967295, 4294967296, 9007199254740991, NaN, Infinity];
const strings = ["", "a", "ab", "b", "10", "9", " 1 ", "é", "a\u{1F600}", "\ud83d", "\uffff"];

// Messages and the text of built-in functions vary by engine, and joining nested arrays takes exponential time.
Array.prototype.toString = function () { return "" + this.length; };
Function.prototype.toString = () => "function";

const { apply, defineProperty, getOwnPropertyDescriptor, isExtensible, ownKeys } = Reflect;
const arrayIterator = Object.getPrototypeOf([].values());

function caught(error) {
  if (!(error instanceof Error)) return note(error);
  detail(error.stack);
  return note(error.name);
}

// guarded keeps a getter, setter or trap from running inside another, and from running for ever.
let isInHook = false, hooksLeft = 150;

function guarded(hook) {
  return function (value) {
    if (isInHook || hooksLeft-- <= 0) return 1;
    isInHook = true;
    try {
      return apply(hook, this, [value]);
    } finally {
      isInHook = false;
    }
  };
}

// spy replaces a method by one that counts its calls.
function spy(holder, key) {
  const original = holder[key];
  holder[key] = function (...rest) { ticks++; return apply(original, this, rest); };
}

function widen(object, count) {
  for (let n = 0; n < count; n++) object["k" + n] = n;
  return object;
}

// The key at its site varies, so the site caches nothing.
function copied(key) {
  const copy = { __proto__: parent };
  for (const each of ["k0", key]) copy[each] = 1;
  return Object.keys(copy).length;
}

// These need so many things at once that no drawn program would get to them. What they rely on changes once they are hot.
// Each change alters the length of the result, because a trace has only the end of a long string.
const narrowCases = (() => {
  const above = { m: () => 1 }, between = { __proto__: above }, heir = { __proto__: between, m() { return super.m(); } };
  const three = (a, b, c) => `${a}${b}${c}`, pushed = [0];
  let calls = 0;
  function copy() {
    const made = { __proto__: above }, names = ["k0", "k1", "k2"];
    for (let n = 0; n < 3; n++) made[names[n]] = n;
    return made.k1;
  }
  function held(...rest) { let f, kept = 7; f = three; return f.apply(this, rest) + kept; }
  const spreadsTwice = (...rest) => three(0, three(...rest)) + three(1, 2, 3, 4, 5, ...rest);
  return () => {
    if (++calls === 40) {
      defineProperty(above, "k1", { get: () => "getter", set() {} });
      defineProperty(between, "m", { value: () => "nearer" });
      defineProperty(String.prototype, 77, { value: "an inherited element" });
    }
    pushed.length = 1;
    return `${copy()}${heir.m()}${"ab"[77]}${held(1)}${spreadsTwice(1)}${pushed.push(1, 2)}`;
  };
})();

function countdown(n) {
  return {
    [Symbol.iterator]() { return this; },
    next() { return { done: n-- <= 0, value: n }; },
    return() { note("closed"); return {}; },
  };
}

const grandparent = { z: 30, m(n) { return n; } };
const parent = { __proto__: grandparent, y: 20 };

function Point(x, y) {
  this.x = x;
  this.y = y;
}
Point.prototype = { __proto__: parent, m() { return this.x; } };

class Base {
  #hidden = 4;
  x = 1;
  static x = 5;
  get y() { return this.#hidden; }
  set y(value) { this.#hidden = value; }
  m(n) { return n === undefined ? this.x : n; }
}

class Derived extends Base {
  constructor(z) {
    super();
    this.z = z;
  }
  get w() { return super.y; }
  m() { return super.m(arguments[1]); }
}

// A class that extends Stamp puts its fields on the object that it is given.
class Stamp {
  constructor(object) { return object; }
}

function forward() {
  return this.m.apply(this, arguments);
}

// Small functions, which mostly need no handler, and callbacks that do.
const isLarge = (n, index) => n > 2 || index === 3;
const sumWithX = (object, n) => object.x - n;
const kindOf = value => typeof value === "string" ? value === "ab" : typeof value;
const countDown = n => n-- * 100 + --n;
function classify(n) {
  switch (n) { case 0: return "none"; case 1: case 2: return "few"; case 5: return "five"; case 7: return "seven"; }
}
const passRest = (...rest) => sumWithX.apply(null, rest);
const noted = (value, index) => note(value) === note(index);
const shortening = (value, index, list) => { if (index === 1 && Array.isArray(list)) list.length = 3; return index; };

// These keep something for the next call, unless a script has got hold of it.
const keptClosures = [], seenRegexps = new Set();
function sometimesCloses(n, closes) {
  var doubled = n * 2, unset;
  if (closes) keptClosures.push(() => doubled + n);
  const before = unset;
  unset = n;
  if (n === 1e9) return () => unset;
  return before ?? keptClosures[0]?.();
}
const escaped = text => (text.replace(/a/g, "&") + text.replace(/a/y, "!")).slice(0, 20) + seenRegexps.size;
function keysIn(object) {
  let all = "";
  for (const key in object) if (key.length === 1) all += key;
  return all;
}
function withoutSecond(list) {
  list.splice(1, 1);
  return list.splice(0, 1)[0] + list.length;
}
function orZero(object) {
  try { return object.x.valueOf(); } catch { return 0; }
}

// Wrappers as decorators make them, and functions that let go of their arguments.
const digits = (a, b, c) => `${a}${b}${c}`;
const applying = f => function (first, ...rest) { return first + f.apply(this, rest); };
const forwarding = f => function (...rest) { return f.apply(this, rest) + rest.length; };
const spreading = f => (...rest) => f.call(null, ...rest) + f(0, ...rest);
const wrappedDigits = forwarding(spreading(applying(digits))), forwardedDigits = forwarding(digits);
const shortened = (list, cuts) => { if (cuts) list.length = 1; list[0] = 5; return [].slice.call(list).join(""); };
function leaking(first, cuts) { return shortened(arguments, cuts) + first; }

const texts = ["abc", "aéc", "ab".repeat(20) + strings[2], "é".repeat(40) + strings[2]], shorts = Int16Array.of(1, -300, 7);
const tested = text => /a/g.test(text) + "" + text.match(/a/y) + seenRegexps.size;
function keysAfterWrite(wider) {
  const object = wider ? { __proto__: parent, k: 1 } : { __proto__: parent };
  object.v = 1;
  return ownKeys(object).length;
}
const xOf = object => object.x;
const guardedX = object => { try { orZero(shapes[1]); return xOf(object); } catch { return "none"; } finally { ticks++; } };
const filled = (object, key) => (object[key] ??= 4, object.y &&= 2, object.w ||= object[key]);

function* leaves(n) { try { if (n % 5 === 3) throw new RangeError("leaf"); return yield n; } finally { ticks++; } }
function* branches(n) { try { yield yield* leaves(n); } catch (e) { yield e.message; } yield* n & 1 ? [1, 2] : countdown(1); }
function* trunk(n) { yield* branches(n); }
const walked = n => { let all = ""; for (const leaf of trunk(n)) all += leaf; return all; };
const pulled = n => { const tree = trunk(n); return [tree.next().value, tree.next("sent").value, tree.next("lost").value].join(); };
const defined = value => Object.keys(Object.defineProperty({}, "k", { value })).length;

const table = new Map([[1, "one"], ["a", 2]]);
const shapes = Array.from({ length: 12 }, (_, n) => ({ __proto__: n & 1 ? parent : grandparent, [n % 3 ? "x" : "k"]: n, ["k" + n]: n }));

function noteProperties(object) {
  if (note(object) !== Object(object)) return;
  note(isExtensible(object));
  const own = ownKeys(object);
  note(own.length);
  for (let n = 0; n < own.length && n < 8; n++) {
    const property = getOwnPropertyDescriptor(object, note(own[n]));
    note(property?.value);
    note(property && property.writable + 2 * property.enumerable + 4 * property.configurable);
  }
}

function noteWorld() {
  hooksLeft = 0;
  const world = [a, b, c, d, g, lexical, globalThis.loose, ticks, o, p, list, parent];
  for (let n = 0; n < world.length; n++) n < 8 ? note(world[n]) : noteProperties(world[n]);
  for (let n = 0; n < objects.length; n++) noteProperties(objects[n]);
  for (let n = 0; n < lists.length; n++) noteProperties(lists[n]);
}
