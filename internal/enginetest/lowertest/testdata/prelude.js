// What drawn programs have in common. run() prints the trace.
const trace = [], privates = [], accesses = [], symbol = Symbol("tag"), keys = ["a", "b", "c", "d", "e", "a b", "0", "1", "2", symbol];
const labels = new Map();
let notesLeft = 1000;

// show knows an object by when it was first shown.
function show(value) {
  if (Object(value) !== value) return `${typeof value} ${String(value)}`;
  if (!labels.has(value)) labels.set(value, labels.size);
  const { name, length } = Object.getOwnPropertyDescriptors(value);
  return `${typeof value} ${labels.get(value)} ${typeof name?.value === "string" ? name.value : ""} ${length?.value}`;
}

function note(label, value) {
  if (notesLeft-- <= 0) throw new RangeError();
  trace.push(`${label}: ${show(value)}`);
  return value;
}

function attempt(label, action) {
  try {
    note(label, action());
  } catch (error) {
    trace.push(`${label}: ${error.name}`);
  }
}

// key counts its evaluations, so that the second of a class has other keys than the first.
const evaluations = {};
function key(label, value) {
  note(`evaluate ${label}`);
  if ((evaluations[label] = (evaluations[label] ?? 0) + 1) % 2 === 0 && value === "a") value = "c";
  if (globalThis.keepsComputedKeysApart) value = { a: "d", b: "d", c: "e", 1: 2 }[value] ?? value;
  return { [Symbol.toPrimitive]: () => note(`convert ${label}`, value) };
}

function decorator(label, mode) {
  const serial = note(`evaluate ${label}`, trace.length);
  return function (value, context) {
    "use strict";
    const { kind, name, access, metadata, addInitializer } = context;
    trace.push(`call ${label}: ${Object.keys(context)} ${kind} ${String(name)} ${context.static} ${context.private} ${Object.keys(access ?? {})}`);
    for (const seen of [this, metadata, ...kind === "accessor" ? [value.get, value.set] : [value]]) note("sees", seen);
    metadata[label] = kind;
    if (access) accesses.push(access);
    if (mode.includes("add")) addInitializer(function () { note(`added ${serial}`, this); });
    const init = function (initial) { note(`init ${serial}`, this); return typeof initial === "function" ? initial : `${show(initial)}+${serial}`; };
    const wrap = f => f && function (...args) { note(`through ${serial}`, this); return f.apply(this, args); };
    if (mode === "fill" && kind === "accessor") return { get: value.get ?? (() => serial), set: value.set ?? (v => { note("filled", v); }) };
    if (!mode.includes("wrap")) return undefined;
    switch (kind) {
      case "class": return class Replacement extends value {};
      case "field": return init;
      case "accessor": return { get: wrap(value.get), set: wrap(value.set), init };
      default: return wrap(value);
    }
  };
}

const holding = d => ({ d });
const plain = function () { "use strict"; note("receiver", this); };
const tools = { plain, inner: { plain } };
const peeking = read => () => attempt("peek", read);


function describe(o) {
  trace.push(Reflect.ownKeys(o).filter(name => name !== Symbol.metadata).map(String).join());
  for (const name of keys) {
    const { value, get, set, writable, enumerable, configurable } = Object.getOwnPropertyDescriptor(o, name) ?? {};
    trace.push([value, get, set, writable, enumerable, configurable].map(show).join());
  }
}

function exercise(o) {
  notesLeft = 1000;
  describe(o);
  for (const name of keys) {
    attempt("read", () => o[name]);
    attempt("call", () => { o[name](1); });
    attempt("write", () => Reflect.set(o, name, "written") && o[name]);
  }
  for (const use of privates.slice(0, 24)) attempt("private", () => { note("is", use(o)); });
  for (const access of accesses.slice(0, 12)) {
    attempt("has", () => access.has(o));
    attempt("set", () => access.set?.(o, "accessed"));
    attempt("get", () => access.get?.(o));
  }
}

async function run(make) {
  try {
    let made = make();
    if (made.next) {
      let step = { done: false };
      while (!step.done) step = await made.next(step.value);
      made = step.value;
    }
    for (const C of await made) {
      note("made", C);
      if (typeof C === "function") {
        for (let level = C[Symbol.metadata ?? symbol.description]; level; level = Object.getPrototypeOf(level)) trace.push(Object.entries(level).join());
        describe(C.prototype);
        attempt("new", () => exercise(new C()));
        if (Object.getPrototypeOf(C) !== Function.prototype) exercise(Object.getPrototypeOf(C));
      }
      exercise(C);
    }
  } catch (error) {
    trace.push(`failed: ${error.name}`);
  }
  print(trace.join("\n"));
}
