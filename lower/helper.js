// Applies the decorators of one class. Its computed keys call add(), which gives each function a key to be found under.
function _decorators(className) {
  "use strict";
  const metadataKey = Symbol.metadata ??= Symbol.for("Symbol.metadata");
  if (!(metadataKey in Function.prototype)) Reflect.defineProperty(Function.prototype, metadataKey, { value: null });
  const elements = [], held = [], added = { class: [], static: [], instance: [] };
  let receiver, metadata, result, statics;

  const fail = message => { throw new TypeError(message); };
  const toKey = value => Reflect.ownKeys({ [value]: 0 })[0];
  const nameOf = key => typeof key !== "symbol" ? key : key.description === undefined ? "" : `[${key.description}]`;
  const callable = (value, fallback, what) => value === undefined ? fallback : typeof value === "function" ? value : fail(`${what} is not a function`);
  const define = (o, key, descriptor) => Object.defineProperty(o, key, { __proto__: null, configurable: true, enumerable: false, ...descriptor });
  const runAll = (list, self) => { for (const f of list) Reflect.apply(f, self, []); };

  function addPart(e, part, isPrivate, decorators = [], access, name = e.key) {
    const isBorrowed = isPrivate || e.moved || part === "init";
    e.parts[part] = { name, isPrivate, decorators, access, at: isBorrowed ? Symbol() : e.key };
    e.isDecorated ||= decorators.length > 0;
    return e.parts[part].at;
  }

  // take removes the functions that only stood under a borrowed key.
  function take(e, home) {
    for (const [part, { name, at }] of Object.entries(e.parts)) {
      if (at === e.key && !e.isDecorated) continue;
      e[part] = Object.getOwnPropertyDescriptor(home, at)[part === "init" ? "value" : part];
      if (at === e.key) continue;
      delete home[at];
      define(e[part], "name", { value: (part === "value" ? "" : `${part} `) + nameOf(name) });
    }
  }

  function call(decorator, value, context, list) {
    const what = `${context.kind} '${nameOf(context.name)}'`;
    let isOver = false;
    context.addInitializer = function addInitializer(f) {
      if (isOver) fail(`Cannot call addInitializer after the decorator of ${what} has returned`);
      list.push(callable(f ?? null, null, `The initializer added to ${what}`));
    };
    context.metadata = metadata;
    const returned = callable(decorator ?? null, null, `The decorator of ${what}`)(value, context);
    isOver = true;
    return [returned, `What the decorator of ${what} has returned`];
  }

  function contextOf(kind, e, { name, isPrivate, access: reach }) {
    const object = o => Object(o) === o ? o : fail(`Cannot access ${kind} '${nameOf(name)}' on a value that is not an object`);
    const access = {};
    reach ??= { has: o => name in o, get: o => o[name], set: (o, value) => o[name] = value };
    if (kind !== "setter") access.get = o => reach.get(object(o));
    if (kind !== "getter" && kind !== "method") access.set = (o, value) => { reach.set(object(o), value); };
    return { kind, access: { ...access, has: o => reach.has(object(o)) }, static: e.static, private: isPrivate, name };
  }

  function decorateElement(e, home) {
    const list = e.kind === "field" || e.kind === "accessor" ? e.added : e.static ? added.static : added.instance;
    for (const [part, kind] of [["value", "method"], ["get", "getter"], ["set", "setter"]]) {
      for (const decorator of e.parts[part]?.decorators.reverse() ?? []) {
        const [returned, what] = call(decorator, e[part], contextOf(kind, e, e.parts[part]), list);
        e[part] = callable(returned, e[part], what);
      }
    }
    for (const decorator of e.decorators.reverse()) {
      const isField = e.kind === "field";
      let [returned, what] = call(decorator, isField ? undefined : { get: e.get, set: e.set }, contextOf(e.kind, e, e), list);
      if (!isField && returned !== undefined) {
        if (Object(returned) !== returned) fail(`${what} is not an object`);
        e.get = callable(returned.get, e.get, `${what} as 'get'`);
        e.set = callable(returned.set, e.set, `${what} as 'set'`);
        returned = returned.init;
      }
      if (callable(returned, null, isField ? what : `${what} as 'init'`)) e.inits.unshift(returned);
    }
    const halves = { ...e.get && { get: e.get }, ...e.set && !e.parts.set?.isPrivate && { set: e.set } };
    if (e.isPrivate) return;
    if (e.value) define(home, e.key, { value: e.value, writable: true });
    else if (halves.get || halves.set) define(home, e.key, halves);
  }

  // runStatics pauses at each value that a private field is waiting for.
  function* runStatics() {
    runAll(added.static, result);
    for (const e of elements.filter(e => e.later)) {
      const value = e.init && state.init(result, e.index, Reflect.apply(e.init, result, []));
      if (e.init && (e.isPrivate || e.kind === "accessor")) yield value;
      else if (e.kind === "field") define(result, e.key, { value, writable: true, enumerable: true });
      runAll(e.added, result);
    }
    runAll(added.class, result);
  }

  const state = {
    classDecorators: [],
    from: object => receiver = object,
    bind: (f, self = receiver) => typeof f === "function" ? (...args) => Reflect.apply(f, self, args) : f,

    add(description, decorators = [], key, access) {
      const words = description.split(" "), kind = words.pop(), isPrivate = words.includes("private");
      const e = { __proto__: null, kind, isPrivate, access, index: elements.length, parts: { __proto__: null }, inits: [], added: [] };
      for (const word of ["static", "moved", "later"]) e[word] = words.includes(word);
      e.name = e.key = toKey(key);
      elements.push(e);
      const part = { __proto__: null, method: "value", getter: "get", setter: "set" }[kind];
      e.decorators = part ? [] : decorators;
      e.isDecorated = decorators.length > 0;
      if (part) return addPart(e, part, isPrivate, decorators, access);
      return kind !== "accessor" && (e.later || isPrivate) ? state.storage() : e.key;
    },
    group: (...args) => (state.add(...args), state),
    half(half, decorators, access) {
      const e = elements[elements.length - 1];
      return half === "#set" ? addPart(e, "set", true, decorators, access, `#${e.key}`) : addPart(e, half, e.isPrivate, decorators, access);
    },
    storage: () => addPart(elements[elements.length - 1], "init"),

    Stamp: class { constructor(object) { return object; } },
    hold: inner => held.push(inner),
    decorate(outermost) {
      held.push(outermost);
      const [original, Methods] = held, homeOf = e => e.static ? original : original.prototype;
      className = toKey(className);
      if (Object.getOwnPropertyDescriptor(original, "name")?.value === "") define(original, "name", { value: nameOf(className) });
      const inherited = Object.getPrototypeOf(original)[metadataKey];
      metadata = Object.create(Object(inherited) === inherited ? inherited : null);
      for (const e of elements) take(e, homeOf(e));
      for (const isField of [false, true]) {
        for (const isStatic of [true, false]) {
          for (const e of elements) if (e.kind === "field" === isField && e.static === isStatic) decorateElement(e, homeOf(e));
        }
      }
      if (Methods) new Methods(original);
      result = original;
      for (const decorator of state.classDecorators.reverse()) {
        const [returned, what] = call(decorator, result, { kind: "class", name: className }, added.class);
        result = callable(returned, result, what);
      }
      define(result, metadataKey, { value: metadata, writable: true });
      if (Methods && result !== original) new Methods(result);
      statics = runStatics();
      return result;
    },
    next: () => statics.next().value,
    finish() {
      if (held[2]) new held[2](result);
      statics.next();
      return result;
    },

    init: (self, index, value) => elements[index].inits.reduce((value, f) => Reflect.apply(f, self, [value]), value),
    added: (self, index) => runAll(index === undefined ? added.instance : elements[index].added, self),
    key: index => elements[index].key,
    method: index => elements[index].value,
    get: (self, index) => Reflect.apply(elements[index].get ?? fail(`${elements[index].key} has no getter`), self, []),
    set: (self, index, value) => Reflect.apply(elements[index].set ?? fail(`${elements[index].key} has no setter`), self, [value]),
  };
  return state;
}
