(_, load) => {
  const { typeError } = load("exception");
  const { Event, EventTarget } = load("events");
  const ownCall = Symbol();
  let entangle;

  class MessageEvent extends Event {
    #data;

    constructor(type, options = {}) {
      super(type, options);
      this.#data = options.data;
    }

    get data() { return this.#data; }
  }

  // Schedulers post a message to let timers run, so it waits for one if the host has them.
  const later = task => typeof setTimeout === "function" ? setTimeout(task) : Promise.resolve().then(task);

  // Both ports are in the same runtime.
  class MessagePort extends EventTarget {
    #other = null;
    #onmessage = null;
    #waiting = []; // null once the port has been started
    static { entangle = (one, other) => { one.#other = other; other.#other = one; }; }

    constructor(key = undefined) {
      if (key !== ownCall) throw typeError("Illegal constructor: take a port of a MessageChannel", "ERR_ILLEGAL_CONSTRUCTOR");
      super();
      this.addEventListener("message", event => this.#onmessage?.(event));
    }

    get onmessage() { return this.#onmessage; }

    set onmessage(handler) {
      this.#onmessage = typeof handler === "function" ? handler : null;
      this.start();
    }

    #receive(data) {
      if (this.#waiting) this.#waiting.push(data);
      else later(() => this.dispatchEvent(new MessageEvent("message", { data })));
    }

    postMessage(message, options = undefined) {
      const data = load("clone").structuredClone(message, Array.isArray(options) ? { transfer: options } : options);
      this.#other?.#receive(data);
    }

    start() {
      const waiting = this.#waiting ?? [];
      this.#waiting = null;
      for (const data of waiting) this.#receive(data);
    }

    close() {
      if (this.#other) this.#other = this.#other.#other = null;
    }

    get [Symbol.toStringTag]() { return "MessagePort"; }
  }

  class MessageChannel {
    port1 = new MessagePort(ownCall);
    port2 = new MessagePort(ownCall);

    constructor() { entangle(this.port1, this.port2); }
    get [Symbol.toStringTag]() { return "MessageChannel"; }
  }

  return { MessageChannel };
}
