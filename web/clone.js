({ kindOf, detach, isDetached }, load) => {
  const { DOMException, typeError, needArguments } = load("exception");
  const refuse = what => new DOMException(`${what} could not be cloned.`, "DataCloneError");
  const errors = { __proto__: null, Error, EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError };
  const typedName = Object.getOwnPropertyDescriptor(Object.getPrototypeOf(Uint8Array.prototype), Symbol.toStringTag).get;
  const iteratorPrototype = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
  const define = (object, key, value, enumerable) => Object.defineProperty(object, key, { value, enumerable, writable: true, configurable: true });

  function copyOfBuffer(buffer) {
    if (isDetached(buffer)) throw refuse("A detached ArrayBuffer");
    return new Uint8Array(buffer).slice().buffer;
  }

  // Cloner makes each object empty at first, and fills it in later, so that deep data needs no deep recursion.
  class Cloner {
    #copies = new Map();
    #unfilled = [];

    cloneAll(value) {
      const copy = this.#clone(value);
      while (this.#unfilled.length) this.#unfilled.pop()();
      return copy;
    }

    #clone(value) {
      if (typeof value === "symbol" || typeof value === "function") throw refuse(String(value));
      if (typeof value !== "object" || value === null) return value;
      if (!this.#copies.has(value)) this.#copies.set(value, this.#start(value));
      return this.#copies.get(value);
    }

    #later(copy, fill) {
      this.#unfilled.push(() => fill(copy));
      return copy;
    }

    #start(value) {
      const kind = kindOf(value);
      switch (kind) {
        case "Boolean": case "Number": case "String": return Object(globalThis[kind].prototype.valueOf.call(value));
        case "Date": return new Date(Date.prototype.getTime.call(value));
        case "RegExp": return new RegExp(value.source, value.flags);
        case "ArrayBuffer": return copyOfBuffer(value);
        case "Error": return this.#startError(value);
        case "Array": return this.#startProperties(value, new Array(value.length));
        case "Promise": case "Proxy": throw refuse(`#<${kind}>`);
        case "Map":
          return this.#later(new Map(), copy => {
            for (const [key, item] of [...Map.prototype.entries.call(value)]) copy.set(this.#clone(key), this.#clone(item));
          });
        case "Set":
          return this.#later(new Set(), copy => {
            for (const item of [...Set.prototype.values.call(value)]) copy.add(this.#clone(item));
          });
      }
      if (ArrayBuffer.isView(value)) {
        const name = typedName.call(value), buffer = this.#clone(value.buffer);
        return name ? new globalThis[name](buffer, value.byteOffset, value.length) : new DataView(buffer, value.byteOffset, value.byteLength);
      }
      if (value instanceof BigInt) return Object(value.valueOf());
      if (value instanceof WeakMap || value instanceof WeakSet || value instanceof Symbol || iteratorPrototype.isPrototypeOf(value)) {
        throw refuse(`#<${value[Symbol.toStringTag]}>`);
      }
      return this.#startProperties(value, {});
    }

    #startProperties(value, empty) {
      return this.#later(empty, copy => {
        for (const key of Object.keys(value)) {
          if (!Object.hasOwn(value, key)) continue; // a getter has deleted it
          const item = this.#clone(value[key]);
          if (key in copy) define(copy, key, item, true); // such as __proto__, which an assignment would not create
          else copy[key] = item;
        }
      });
    }

    #startError(error) {
      const copy = error instanceof DOMException ? new DOMException(error.message, error.name) : new (errors[error.name] ?? Error)();
      if (Object.hasOwn(error, "message")) define(copy, "message", `${error.message}`, false);
      if (typeof error.stack === "string") define(copy, "stack", error.stack, false);
      return Object.hasOwn(error, "cause") ? this.#later(copy, () => define(copy, "cause", this.#clone(error.cause), false)) : copy;
    }
  }

  function structuredClone(value, options = undefined) {
    needArguments(1, arguments.length, "structuredClone");
    const transferred = [...options?.transfer ?? []];
    if (!transferred.every(item => Object(item) === item && kindOf(item) === "ArrayBuffer")) throw typeError("Only an ArrayBuffer can be transferred");
    if (new Set(transferred).size < transferred.length || transferred.some(buffer => isDetached(buffer))) {
      throw refuse("An ArrayBuffer that is detached, or listed twice,");
    }
    const copy = new Cloner().cloneAll(value);
    for (const buffer of transferred) detach(buffer);
    return copy;
  }

  return { structuredClone };
}
