() => {
  // The legacy codes are the places in this list, from 1. The gaps are codes that no longer have a name.
  const names = `IndexSize - HierarchyRequest WrongDocument InvalidCharacter - NoModificationAllowed NotFound NotSupported
    InUseAttribute InvalidState Syntax InvalidModification Namespace InvalidAccess - TypeMismatch Security Network Abort
    URLMismatch QuotaExceeded Timeout InvalidNodeType DataClone`.split(/\s+/);
  const codes = new Map(names.map((name, i) => [name + "Error", i + 1]));
  codes.delete("-Error");

  class DOMException extends Error {
    #name;
    #message;

    constructor(message = "", options = "Error") {
      const hasOptions = typeof options === "object" && options !== null;
      super(undefined, hasOptions ? options : undefined);
      this.#message = `${message}`;
      this.#name = `${hasOptions ? options.name ?? "Error" : options}`;
    }

    get name() { return this.#name; }
    get message() { return this.#message; }
    get code() { return codes.get(this.#name) ?? 0; }
    get [Symbol.toStringTag]() { return "DOMException"; }
  }

  const irregular = { InUseAttributeError: "INUSE_ATTRIBUTE_ERR", URLMismatchError: "URL_MISMATCH_ERR" };
  for (const [name, value] of codes) {
    const constant = irregular[name] ?? name.slice(0, -2).replace(/\B[A-Z]/g, "_$&").toUpperCase();
    for (const holder of [DOMException, DOMException.prototype]) Object.defineProperty(holder, constant, { value, enumerable: true });
  }

  // typeError has the code that Node.js gives to the same mistake.
  const typeError = (message, code = "ERR_INVALID_ARG_TYPE") => Object.assign(new TypeError(message), { code });

  function needArguments(count, given, what) {
    if (given < count) throw typeError(`${what} needs ${count} argument${count > 1 ? "s" : ""}`, "ERR_MISSING_ARGS");
  }

  return { DOMException, typeError, needArguments };
}
