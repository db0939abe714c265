// The decorators of generated programs.
const accesses = [];

// decorator makes one that reports all that it sees, and does what its mode says.
function decorator(label, mode) {
  note(`evaluate ${label}`);
  return function (value, { kind, name, access, metadata, addInitializer, ...flags }) {
    trace.push(`call ${label}: ${kind} ${String(name)} ${flags.static} ${flags.private} ${typeof value} ${Object.keys(access ?? {}).sort()}`);
    metadata[label] = kind;
    if (access) accesses.push({ access, isStatic: flags.static, metadata });
    if (mode.includes("add")) addInitializer(function () { trace.push(`added ${label}: ${typeof this}`); });
    if (mode.includes("invalid")) return 1;
    if (!mode.includes("wrap")) return undefined;

    const wrap = fn => function (...args) { trace.push(`through ${label}`); return `${fn.apply(this, args.map(arg => `${arg}>${label}`))}<${label}`; };
    const init = function (initial) { trace.push(`init ${label}: ${typeof this}`); return `${initial}+${label}`; };
    switch (kind) {
      case "class": return class extends value {};
      case "field": return init;
      case "accessor": return { get: wrap(value.get), set: wrap(value.set), init };
      default: return wrap(value);
    }
  };
}

// exercise uses each element of C by its name, and by the access objects that its decorators got.
function exercise(C) {
  const instance = new C(), metadata = C[Symbol.metadata] ?? null;
  const used = value => typeof value === "function" ? value.call(instance, "argument") : value;
  for (const o of [instance, C]) {
    trace.push(Object.keys(o).join());
    for (const name of [...keys, "d", "e"]) {
      attempt("read", () => used(o[name]));
      attempt("write", () => typeof o[name] !== "function" && Reflect.set(o, name, "written") && o[name]);
    }
  }
  for (const { access, isStatic } of accesses.splice(0).filter(entry => entry.metadata === metadata)) {
    const o = isStatic ? C : instance;
    attempt("has", () => `${access.has(o)} ${access.has({})}`);
    attempt("set", () => { access.set?.(o, "accessed"); });
    attempt("get", () => used(access.get?.(o)));
  }
  for (let level = metadata; level; level = Object.getPrototypeOf(level)) trace.push(`metadata ${Object.entries(level)}`);
}
