class Named { toString() { return "named"; } }
const ring = {};
ring.ring = ring;
for (const value of ["12.5px", 7.9, -0, 3n, null, undefined, true, Symbol("s"), { a: { b: 1 } }, [2], new Named(), new Date(0)]) {
  console.log("%s|%d|%O|%c|", value, value, value, value);
  if (!(value instanceof Date)) console.log("%i|%f", value, value);
}
console.log("%j %j %j %j", { a: [1] }, "text", undefined, ring);
console.log("%o %o", [1], { a: { b: { c: { d: 1 } } } });
console.log("%%");
console.log("%% %s %s %z %", 1);
console.log("%s", 1, "two", [3]);
console.log(1, "%s", "a");
console.log();

console.assert(true, "unseen");
console.assert(false);
console.assert(0, "%d items", 2, { a: 1 });
console.dir("text");
console.dir({ a: { b: { c: { d: 1 } } } }, { depth: null });
console.dir({ a: { b: 1 } }, { depth: 0 });

console.group("outer %d", 1);
console.log("two\nlines");
console.group();
console.error({ a: 1 });
console.table([1]);
console.groupEnd();
console.groupEnd();
console.groupEnd();
console.count();
console.count();
console.countReset();
console.count();

console.table([{ a: 1, b: "漢字" }, { b: [1, 2, 3, 4], c: { x: 1, y: 2, z: 3 } }, 5]);
console.table({ first: { a: 1, b: 2 }, second: { a: { n: 1 } } }, ["a", "missing"]);
console.table([[1, 2], { name: "n", 5: 3 }]);
console.table(new Map([["k", { a: 1 }]]));
console.table(new Set(["a"]));
console.table([]);
console.table("not tabular");
console.log(require("node:console") === console, require("console") === console, require("util").format("%s!", "a"));
