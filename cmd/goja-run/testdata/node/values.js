const show = (...values) => values.forEach(value => console.log(value));
const assign = Object.assign, bare = value => Object.setPrototypeOf(value, null);

show(undefined, null, true, 0, -0, 1e21, NaN, -Infinity, 5n, Symbol(), Symbol("a b"), Symbol.iterator, "plain");
show(["", "it's", `'"`, "'\"`", "'\"${", "\n\t\b\f\r\v\0\x7f\x9f\\", "\ud800", "😀é漢"]);
show({ text: "a long line of text\n".repeat(6) }, ["x".repeat(10_010)]);
show({}, { a: 1, "b-c": 2, 3: 3, $: 4, é: 5, "it's": 6, [Symbol("s")]: 7, ["__proto__"]: 8 }, { a: { b: { c: { d: {} }, e: [[1]], f: {} } } });
show({ get a() { throw 1; }, set b(v) {}, get c() { throw 1; }, set c(v) {} });

class Point { x = 1; #secret = 2; get y() { return this.#secret; } static origin = 0; }
class Pixel extends Point {}
class Tagged { get [Symbol.toStringTag]() { return "tag"; } }
show(Point, Pixel, class {}, new Pixel(), new (class {})(), new Tagged(), Point.prototype, Pixel.prototype, { [Symbol.toStringTag]: "own" });
show(function named() {}, () => {}, async function later() {}, function* each() {}, async function* stream() {});
show(assign(function f() {}, { a: 1 }), Math.max, function f() {}.bind(), Map, bare(function f() {}), (function* () {})(), Math, JSON);
show(Object.create(null), bare({ a: 1 }), Object.create(bare({ a: 1 })), Object.create({ a: 1 }), [[[bare({ a: 1 }), new Point()]]]);

show([], [, ], [1, , , 2, , ], new Array(2 ** 32 - 1), assign([1], { name: "n", "-1": 2 }), new (class List extends Array {})(2), bare([1]));
show(Array.from({ length: 120 }, (_, i) => i * i), [..."abcdefghijklmnopqrstuvwxyz"], [..."漢字かなカナ漢字ab"]);
show((function () { return arguments; })(1, "a"));
show(new Map(), new Map([[{ k: 1 }, new Set([1, "a"])]]), assign(new Set([1]), { a: 1 }), new (class Registry extends Map {})([[1, 2]]));
show(new Set(Array(103).keys()), new WeakMap(), new WeakSet(), [[[new Map([[1, 2]]), new Set()]]]);
show(new Uint8Array(3), new Float64Array([-0, 0.5]), new BigInt64Array(1), new Int16Array(0), new Uint8Array(200));
show(new ArrayBuffer(2), new ArrayBuffer(101), new DataView(new ArrayBuffer(4), 1));
show(new Date(0), new Date(NaN), assign(new Date(0), { a: 1 }), new (class Day extends Date {})(0), /a\/b/gi, assign(/a/, { b: 1 }));
show(Object(1), Object("ab"), Object(false), Object(1n), Object(Symbol("s")), assign(Object(-0), { a: 1 }));

const rejected = Promise.reject(3);
rejected.catch(() => {});
show(Promise.resolve({ a: 1 }), new Promise(() => {}), rejected, new Proxy({ a: 1 }, { ownKeys() { throw 1; } }), new Proxy([1], {}));

const ring = { name: "ring", inner: {} };
ring.self = ring.inner.outer = ring;
ring.inner.self = ring.inner;
const shared = { a: 1 }, list = [], map = new Map();
list.push(list);
show(ring, [shared, shared], list, map.set(map, map));

const custom = Symbol.for("nodejs.util.inspect.custom");
show({ a: { [custom]: depth => `two\nlines ${depth}` } }, [{ [custom]: () => ({ other: 1 }) }]);
show(Buffer.from("hello"), [Buffer.alloc(52)], Buffer.alloc(0), new URL("https://u:p@example.com:8080/a?b=1#c"), new URLSearchParams("a=1&b=2"));
