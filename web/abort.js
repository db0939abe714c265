(_, load) => {
  const { DOMException, typeError } = load("exception");
  const { EventTarget, newTrustedEvent } = load("events");
  const ownCall = Symbol();
  let abort;

  class AbortSignal extends EventTarget {
    #aborted = false;
    #reason;
    #onabort = null;
    #listening = false;
    #dependents = []; // from any()

    constructor(key = undefined) {
      if (key !== ownCall) throw typeError("Illegal constructor: take the signal of an AbortController", "ERR_ILLEGAL_CONSTRUCTOR");
      super();
    }

    get aborted() { return this.#aborted; }
    get reason() { return this.#reason; }
    get onabort() { return this.#onabort; }

    set onabort(handler) {
      this.#onabort = typeof handler === "function" ? handler : null;
      if (!this.#listening) super.addEventListener("abort", event => this.#onabort?.(event));
      this.#listening = true;
    }

    throwIfAborted() {
      if (this.#aborted) throw this.#reason;
    }

    static abort(reason = undefined) {
      const signal = new AbortSignal(ownCall);
      abort(signal, reason);
      return signal;
    }

    static timeout(milliseconds) {
      if (typeof setTimeout !== "function") throw typeError("AbortSignal.timeout needs a global setTimeout, which the host has not defined");
      const signal = new AbortSignal(ownCall);
      setTimeout(() => abort(signal, new DOMException("The operation was aborted due to timeout", "TimeoutError")), milliseconds);
      return signal;
    }

    static any(signals) {
      const sources = [...signals];
      if (!sources.every(source => Object(source) === source && #aborted in source)) throw typeError("AbortSignal.any takes a list of signals");
      const first = sources.find(source => source.#aborted);
      if (first) return AbortSignal.abort(first.#reason);
      const signal = new AbortSignal(ownCall);
      for (const source of sources) source.#dependents.push(signal);
      return signal;
    }

    static {
      // All the signals that follow from one are aborted before any listener runs.
      abort = (first, reason = new DOMException("This operation was aborted", "AbortError")) => {
        const reached = [first], aborted = [];
        for (const signal of reached) {
          if (signal.#aborted) continue;
          signal.#aborted = true;
          signal.#reason = reason;
          aborted.push(signal);
          for (const dependent of signal.#dependents.splice(0)) reached.push(dependent);
        }
        for (const signal of aborted) EventTarget.prototype.dispatchEvent.call(signal, newTrustedEvent("abort"));
      };
    }

    get [Symbol.toStringTag]() { return "AbortSignal"; }
  }

  class AbortController {
    #signal = new AbortSignal(ownCall);

    get signal() { return this.#signal; }
    abort(reason = undefined) { abort(this.#signal, reason); }
    get [Symbol.toStringTag]() { return "AbortController"; }
  }

  return { AbortController, AbortSignal };
}
