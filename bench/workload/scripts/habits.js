// Small pieces of JavaScript as people write it today. A habit returns something that depends on all its work.
// To add one, start a line with two spaces and "name() {".
const numbers = Array.from({ length: 500 }, (_, i) => i * 7919 % 1009);
const people = numbers.slice(0, 200).map((n, id) => ({ id, name: `person ${n}`, age: n % 90, city: ["Oslo", "Lima", "Pune"][n % 3] }));
const lines = people.map(({ id, name, age }) => `2024-03-${10 + id % 19} ${name} <user${id}@example.com> paid ${age}.50`);
const text = lines.join("\n");
const bytes = Uint8Array.from({ length: 2000 }, (_, i) => i * 31);

function* count(n) { for (let i = 0; i < n; i++) yield i; }
function* mapped(items, f) { for (const item of items) yield f(item); }
function* filtered(items, f) { for (const item of items) if (f(item)) yield item; }
class Shape { constructor(name) { this.name = name; } }
class Circle extends Shape { constructor(radius) { super("circle"); this.radius = radius; } }

// A promise is settled only after run() has returned, so finish() gives its value.
let settled = 0;
const later = promise => { promise.then(sum => { settled = sum; }); return 0; };
function finish() { return settled; }

const habits = {
  generators() { let sum = 0; for (const n of mapped(filtered(count(1000), n => n % 3), n => n * 2)) sum += n; return sum; },
  proxy() {
    let reads = 0;
    const state = new Proxy({ a: 0, b: 1 }, {
      get(target, key, receiver) { reads++; return Reflect.get(target, key, receiver); },
      set(target, key, value) { return Reflect.set(target, key, value); },
    });
    for (let i = 0; i < 500; i++) state.a = state.a + state.b;
    return reads + state.a;
  },
  dataView() {
    const view = new DataView(bytes.buffer);
    let sum = 0;
    for (let i = 0; i + 4 <= view.byteLength; i += 4) sum ^= view.getUint32(i, true) + view.getInt16(i);
    for (const byte of bytes) sum += byte;
    return sum;
  },
  bigIntHash() {
    let hash = 0xcbf29ce484222325n;
    for (let i = 0; i < 500; i++) hash = ((hash ^ BigInt(numbers[i])) * 0x100000001b3n) & 0xffffffffffffffffn;
    return hash;
  },
  filterMapReduce() { return numbers.filter(n => n % 2).map(n => n * 3).reduce((sum, n) => sum + n, 0); },
  someForEach() { let sum = 0; numbers.forEach(n => { sum += n; }); return sum + numbers.some(n => n < 0) + numbers.findIndex(n => n > 1007); },
  sort() { return people.toSorted((a, b) => a.age - b.age || a.id - b.id)[50].id; },
  templates() { let length = 0; for (const p of people) length += `<li id="${p.id}">${p.name} (${p.age})</li>`.length; return length; },
  stringMethods() {
    let length = 0;
    for (const line of lines) if (line.startsWith("2024") && line.includes("paid")) length += line.slice(11).toUpperCase().split(" ")[1].trim().padStart(6).length;
    return length;
  },
  numberText() { let sum = 0; for (const n of numbers) sum += parseFloat((n / 7).toFixed(2)) + Number(String(n)) + parseInt(n.toString(16), 16); return sum; },
  regexpReplace() { return text.replace(/(\d+)-(\d+)-(\d+)/g, "$3/$2/$1").replace(/[<>]/g, c => c === "<" ? "&lt;" : "&gt;").length; },
  regexpExec() { let sum = 0; for (const line of lines) if (/^\d{4}-/.test(line)) sum += /(\w+)@(\w+)\.com/i.exec(line)[1].length; return sum; },
  stickyLexer() {
    const rules = [/\s+/y, /\d+(?:\.\d+)?/y, /[a-z]\w*/y, /./y];
    let tokens = 0;
    for (let at = 0; at < 4000; tokens++) {
      for (const rule of rules) {
        rule.lastIndex = at;
        if (rule.test(text)) { at = rule.lastIndex; break; }
      }
    }
    return tokens;
  },
  dates() { let sum = 0; for (let i = 0; i < 100; i++) { const d = new Date(Date.UTC(2024, i, 1)); sum += d.getUTCDay() + Date.parse(d.toISOString()); } return sum; },
  errors() { let length = 0; for (let i = 0; i < 100; i++) try { throw new RangeError("out of range: " + i); } catch (e) { length += e.message.length; } return length; },
  entries() { let sum = 0; for (const p of people) sum += Object.fromEntries(Object.entries(p).map(([key, value]) => [key, value])).age; return sum; },
  destructuring() { let a = 0, b = 1; for (const { id, age = 0 } of people) { const [x, y] = [id, age]; [a, b] = [b + x, a % 7 + y]; } return a + b; },
  restAndSpread() { let sum = 0; for (const p of people) { const { id, ...rest } = p; sum += { ...rest, older: rest.age + id }.older; } return sum; },
  mapAndSet() {
    const counts = new Map(), seen = new Set();
    for (const n of numbers) { counts.set(n % 64, (counts.get(n % 64) ?? 0) + 1); seen.add(n >> 2); }
    let sum = 0;
    for (const [key, n] of counts) sum += key * n;
    for (const n of seen) sum += n;
    return sum;
  },
  awaits() { return later((async () => { const next = async n => n + 1; let sum = 0; for (let i = 0; i < 300; i++) sum = await next(sum); return sum; })()); },
  promiseAll() { return later(Promise.all(numbers.slice(0, 200).map(n => Promise.resolve(n).then(n => n + 1))).then(all => all.length)); },
  closures() { let sum = 0; for (let i = 0; i < 500; i++) { let n = i; const add = by => n += by; add(1); sum += add(2); } return sum; },
  subclass() { let sum = 0; for (let i = 0; i < 500; i++) sum += new Circle(i).radius; return sum; },
};
