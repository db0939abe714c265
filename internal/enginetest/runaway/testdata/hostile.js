// The built-ins, and values to call them with. Whatever a call may do to the built-ins, this keeps working.
const { apply, construct, ownKeys, getOwnPropertyDescriptor, getPrototypeOf } = Reflect;

// Each has a name, the function, and the object that it was found on.
const builtIns = (() => {
  const found = [], seen = new Set();
  const queue = Object.entries({
    globalThis,
    Generator: function* () {},
    AsyncGenerator: async function* () {},
    AsyncFunction: async () => {},
    ArrayIterator: [].values(),
    MapIterator: new Map().keys(),
    SetIterator: new Set().keys(),
    StringIterator: ""[Symbol.iterator](),
    RegExpIterator: "".matchAll(/./g),
    IteratorHelper: [].values().drop(0),
    IteratorWrapper: Iterator.from({}),
  }).map(([name, value]) => [name, value, undefined]);
  for (const [name, value, holder] of queue) {
    if (Object(value) !== value || seen.has(value)) continue;
    seen.add(value);
    if (typeof value === "function" && /\[native code\]/.test(Function.prototype.toString.call(value))) found.push({ name, value, holder });
    queue.push([name + ".__proto__", getPrototypeOf(value)]);
    for (const key of ownKeys(value)) {
      const property = getOwnPropertyDescriptor(value, key);
      for (const part of [property.value, property.get, property.set]) queue.push([name + "." + String(key), part, value]);
    }
  }
  return found;
})();

function nest(wrap, value) {
  for (let i = 0; i < 21000; i++) value = wrap(value);
  return value;
}
const once = (make, made) => () => made ??= make();
const tie = (o, ...keys) => { for (const key of keys) o[key] = o; return o; };

const hostile = {
  cyclicArray: () => tie([], 0, 1),
  cyclicError: () => tie(new Error(), "name", "message", "cause", "source", "flags", "raw", "then", "length"),
  cyclicPrototype() { const o = {}; return Object.setPrototypeOf(o, new Proxy(o, {})); },
  cyclicGoMap: () => tie(go.map(), "self"),
  cyclicGoSlice: () => tie(go.slice(), 0),
  deepArray: once(() => nest(x => [x], [])),
  deepProxy: once(() => nest(x => new Proxy(x, {}), function () {})),
  deepText: once(() => "[(".repeat(30000)),
  wideTree() { let tree = []; for (let i = 0; i < 60; i++) tree = [tree, tree]; return tree; },
  hugeLength: () => ({ length: 2 ** 53 - 1, raw: { length: 2 ** 53 - 1 }, [Symbol.isConcatSpreadable]: true }),
  hugeArray: () => Array(2 ** 32 - 1),
  largeArray: () => Array(5e5),
  hugeNumber: () => 2 ** 40,
  largeNumber: () => 2 ** 29,
  largeText: once(() => "é1".repeat(3e5)),
  largeBuffer: once(() => new Uint8Array(1e6)),
  largeBigInt: once(() => 1n << 200000n),
  backtracking: () => /(.|.+)+(?=b)\1/g,
  endless: () => ({ __proto__: Iterator.prototype, next: Object.bind(null, { value: [1, 1] }), size: Infinity, has: Boolean, keys() { return this; } }),
};

// A receiver that the methods of each prototype accept.
const natural = [
  () => [3, 1, 2], () => "a".repeat(40), () => 1.5, () => 1n, () => /a|(?<b>b)/g, () => new Map([[1, 2]]), () => new Set([1]), () => new WeakMap(),
  () => new WeakSet(), () => new Date(0), () => new Uint8Array(8), () => new ArrayBuffer(8), () => new DataView(new ArrayBuffer(8)),
  () => Promise.resolve(), () => [1, 2].values(), () => (function* () { yield; })(), () => (async function* () {})(), () => Math.max, () => new Error("x"),
];

const uses = [
  (f, x) => apply(f.value, x, [x, x]),
  (f, x) => apply(f.value, x, [Boolean]),
  (f, x) => apply(f.value, receiverOf(f), [x, x, x]),
  (f, x) => apply(f.value, receiverOf(f), ["a", x, x]),
  (f, x) => construct(f.value, [x, x]),
];

function receiverOf(f) {
  f.make ??= natural.find(make => f.holder !== Object.prototype && Object.prototype.isPrototypeOf.call(f.holder ?? {}, Object(make())))
    ?? (typeof f.holder === "function" ? () => f.holder : () => ({}));
  return f.make();
}

// For the fuzzer: ordinary values, and some that change the receiver while they are converted.
let receiver;
const meddlers = [() => { receiver.length = 0; }, () => receiver.buffer.transfer(), () => Object.freeze(receiver), () => { receiver[1e6] = 0; }, () => receiver.clear()];
const samples = [
  ...natural, ...Object.values(hostile),
  ...[undefined, null, true, 0, -0, -1, 1, 2, 7, 40, NaN, Infinity, -Infinity, "", "é😀\ud83d", "$1$<b>$'", "gy", "length", Symbol.iterator].map(v => () => v),
  () => [1, , 3], () => Array(50).fill(1), () => ({ 0: 1, length: 2 }), () => new Float64Array(4), () => new BigInt64Array(2), () => class {}, () => Object.create(null),
  () => (function () { return arguments; })(1, 2), () => new String("ab"), () => ({ value: 1 }), () => ({ get() {} }), () => "é".repeat(3000).slice(1),
  () => go.map(), () => go.slice(), () => go.struct(), () => go.array(), () => go.typedMap(), () => go.typedSlice(), () => go.take,
  ...meddlers.map(meddle => () => Object.assign(() => (meddle(), 1), { valueOf: () => (meddle(), 2), toString: () => (meddle(), "1") })),
];

const results = [];
function fuzzCall(index, construction, ...picks) {
  const f = builtIns[index % builtIns.length];
  const pick = n => n >= 224 ? results[n % results.length] : samples[n % samples.length]();
  receiver = picks[0] % 2 ? receiverOf(f) : pick(picks[0] >> 1);
  const args = picks.slice(1).map(pick);
  results.push(receiver, construction ? construct(f.value, args) : apply(f.value, receiver, args));
}
