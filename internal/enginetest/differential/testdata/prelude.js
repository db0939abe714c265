// What generated programs have in common. They end with the expression trace.join("\n").
const trace = [], receivers = [], privates = [], symbol = Symbol("tag");
const keys = ["a", "b", "c", "a b", "0", "1", symbol];

function show(value) {
  if (typeof value === "function") return `function ${value.name}/${value.length}`;
  if (typeof value === "object" && value !== null) return `object ${receivers.indexOf(value)}`;
  return `${typeof value} ${String(value)}`;
}

// A getter that has been copied to its own super object would recurse until an engine-specific limit.
let notesLeft = 0;

function note(label, value) {
  if (notesLeft-- <= 0) throw new RangeError();
  trace.push(`${label}: ${show(value)}`);
  return value;
}

function attempt(label, action) {
  notesLeft = 500;
  try {
    note(label, action());
  } catch (error) {
    trace.push(`${label}: ${error.name}`);
  }
}

// key makes a computed name whose evaluation and conversion both show in the trace.
function key(label, value) {
  note(`evaluate ${label}`);
  return { [Symbol.toPrimitive]: () => note(`convert ${label}`, value) };
}

const toKey = computed => computed[Symbol.toPrimitive]();

function keep(...objects) {
  receivers.push(...objects);
  return objects[0];
}

function describe(o) {
  const shown = Reflect.ownKeys(o).filter(name => keys.includes(name)).map(name => {
    const { value, get, set, writable, enumerable, configurable } = Object.getOwnPropertyDescriptor(o, name);
    return [name, value, get, set, writable, enumerable, configurable].map(show).join();
  });
  return `${Reflect.ownKeys(o).filter(name => name !== Symbol.metadata).length} keys: ${shown.join("; ")}`;
}

const pick = (list, n) => list[n % list.length];
const halfOf = (o, name, half) => Object.getOwnPropertyDescriptor(o, name)[half];
