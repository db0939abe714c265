(_, load) => {
  const { DOMException, typeError, needArguments } = load("exception");
  const origin = Date.now();
  const phases = { NONE: 0, CAPTURING_PHASE: 1, AT_TARGET: 2, BUBBLING_PHASE: 3 };
  let stateOf;

  class Event {
    #state;
    static { stateOf = event => Object(event) === event && #state in event ? event.#state : undefined; }

    constructor(type, options = {}) {
      needArguments(1, arguments.length, "Event");
      this.#state = {
        type: `${type}`, bubbles: !!options?.bubbles, cancelable: !!options?.cancelable, composed: !!options?.composed,
        timeStamp: Date.now() - origin, target: null, currentTarget: null,
        prevented: false, stopped: false, stoppedNow: false, passive: false, trusted: false,
      };
    }

    get type() { return this.#state.type; }
    get bubbles() { return this.#state.bubbles; }
    get cancelable() { return this.#state.cancelable; }
    get composed() { return this.#state.composed; }
    get timeStamp() { return this.#state.timeStamp; }
    get isTrusted() { return this.#state.trusted; }
    get target() { return this.#state.target; }
    get srcElement() { return this.#state.target; }
    get currentTarget() { return this.#state.currentTarget; }
    get eventPhase() { return this.#state.currentTarget ? phases.AT_TARGET : phases.NONE; }
    get defaultPrevented() { return this.#state.prevented; }
    get returnValue() { return !this.#state.prevented; }
    get cancelBubble() { return this.#state.stopped; }
    set cancelBubble(value) { this.#state.stopped ||= !!value; }

    composedPath() { return this.#state.currentTarget ? [this.#state.currentTarget] : []; }
    preventDefault() { this.#state.prevented ||= this.#state.cancelable && !this.#state.passive; }
    stopPropagation() { this.#state.stopped = true; }
    stopImmediatePropagation() { this.#state.stopped = this.#state.stoppedNow = true; }

    get [Symbol.toStringTag]() { return "Event"; }
  }
  for (const [name, value] of Object.entries(phases)) {
    for (const holder of [Event, Event.prototype]) Object.defineProperty(holder, name, { value, enumerable: true });
  }

  class CustomEvent extends Event {
    #detail;

    constructor(type, options = {}) {
      needArguments(1, arguments.length, "CustomEvent");
      super(type, options);
      this.#detail = options?.detail ?? null;
    }

    get detail() { return this.#detail; }
    get [Symbol.toStringTag]() { return "CustomEvent"; }
  }

  const capturing = options => !!(Object(options) === options ? options.capture : options);

  // There is no tree of targets, so an event neither captures nor bubbles, and listeners run in the order of their adding.
  class EventTarget {
    #listeners = new Map(); // from a type to a Set of listeners

    #find(type, callback, capture) {
      for (const listener of this.#listeners.get(type) ?? []) {
        if (listener.callback === callback && listener.capture === capture) return listener;
      }
    }

    #remove(type, listener) {
      const listeners = this.#listeners.get(type);
      if (listeners?.delete(listener) && listeners.size === 0) this.#listeners.delete(type);
    }

    addEventListener(type, callback, options = {}) {
      needArguments(2, arguments.length, "addEventListener");
      type = `${type}`;
      const { once, passive, signal } = Object(options), capture = capturing(options);
      if (callback === null || callback === undefined || signal?.aborted || this.#find(type, callback, capture)) return;
      if (Object(callback) !== callback) throw typeError("A listener is a function, or an object with a method handleEvent");
      const listener = { callback, capture, once: !!once, passive: !!passive };
      signal?.addEventListener("abort", () => this.#remove(type, listener), { once: true });
      if (!this.#listeners.has(type)) this.#listeners.set(type, new Set());
      this.#listeners.get(type).add(listener);
    }

    removeEventListener(type, callback, options = {}) {
      needArguments(2, arguments.length, "removeEventListener");
      type = `${type}`;
      this.#remove(type, this.#find(type, callback, capturing(options)));
    }

    dispatchEvent(event) {
      const state = stateOf(event);
      if (!state) throw typeError("dispatchEvent takes an Event");
      if (state.currentTarget) throw new DOMException(`The event "${state.type}" is already being dispatched`, "InvalidStateError");
      const listeners = this.#listeners.get(state.type);
      state.target = state.currentTarget = this;
      for (const listener of [...listeners ?? []]) {
        if (state.stoppedNow) break;
        if (!listeners.has(listener)) continue;
        if (listener.once) this.#remove(state.type, listener);
        state.passive = listener.passive;
        try {
          if (typeof listener.callback === "function") listener.callback.call(this, event);
          else listener.callback.handleEvent(event);
        } catch (error) {
          Promise.reject(error); // for the host to report, while the other listeners still run
        }
      }
      state.currentTarget = null;
      state.passive = state.stopped = state.stoppedNow = false;
      return !state.prevented;
    }

    get [Symbol.toStringTag]() { return "EventTarget"; }
  }

  function newTrustedEvent(type) {
    const event = new Event(type);
    stateOf(event).trusted = true;
    return event;
  }

  return { Event, CustomEvent, EventTarget, newTrustedEvent };
}
