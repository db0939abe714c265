// Adds to goja_nodejs's Buffer, URL and URLSearchParams what printing them needs, and a few common methods.
(buffers, urls, inspect) => {
  "use strict";
  const { Buffer } = buffers, { URL, URLSearchParams } = urls;
  const shownBytes = 50;

  // A Go function has its Go name, which stack traces would show.
  const rename = (method, value) => typeof method === "function" && Object.defineProperty(method, "name", { value });
  const searchIterator = Object.getPrototypeOf(new URLSearchParams().keys());
  for (const holder of [buffers, urls, Buffer, Buffer.prototype, URL.prototype, URLSearchParams.prototype, searchIterator]) {
    for (const name of Object.getOwnPropertyNames(holder)) {
      if (name === "constructor") continue;
      const { value, get, set } = Object.getOwnPropertyDescriptor(holder, name);
      rename(value, name);
      rename(get, `get ${name}`);
      rename(set, `set ${name}`);
    }
  }

  function extend(holder, methods) {
    for (const key of Reflect.ownKeys(methods)) {
      Object.defineProperty(holder, key, { value: methods[key], writable: true, configurable: true });
    }
  }

  const { alloc } = Buffer;
  extend(Buffer, {
    // goja_nodejs never finishes filling a buffer with no bytes.
    alloc(size, fill, encoding) {
      // The engine's limits see its own buffers, and not those that Go makes.
      const own = Object.setPrototypeOf(new Uint8Array(typeof size === "number" && size > 0 ? size : 0), Buffer.prototype);
      own.set(typeof fill === "string" && !Buffer.byteLength(fill, encoding) ? alloc(size) : alloc(size, fill, encoding));
      return own;
    },
    isBuffer(value) { return value instanceof Buffer; },
    byteLength(value, encoding) { return (typeof value === "string" ? Buffer.from(value, encoding) : value).byteLength; },
  });
  extend(Buffer.prototype, {
    toJSON() { return { type: "Buffer", data: Array.from(this) }; },
    [inspect.custom]() {
      const shown = Array.from({ length: Math.min(this.length, shownBytes) }, (_, i) => this[i].toString(16).padStart(2, "0"));
      const more = this.length - shown.length;
      return `<Buffer ${shown.join(" ")}${more ? ` ... ${more} more byte${more > 1 ? "s" : ""}` : ""}>`;
    },
  });

  // goja_nodejs leaves the port out of the origin, and its getter cannot be replaced in place.
  URL.prototype = Object.create(URL.prototype, {
    constructor: { value: URL, writable: true, configurable: true },
    origin: {
      get() { return /^(https?|wss?|ftp):$/.test(this.protocol) ? `${this.protocol}//${this.host}` : "null"; },
      enumerable: true,
    },
  });
  const urlParts = "href origin protocol username password host hostname port pathname search searchParams hash".split(" ");
  extend(URL.prototype, {
    [inspect.custom](depth, options) {
      if (depth < 0) return "[URL]";
      return `URL ${inspect(Object.fromEntries(urlParts.map(part => [part, this[part]])), options)}`;
    },
  });
  extend(URLSearchParams.prototype, {
    [inspect.custom]() {
      const pairs = Array.from(this, ([name, value]) => `${inspect(name)} => ${inspect(value)}`);
      return pairs.length ? `URLSearchParams { ${pairs.join(", ")} }` : "URLSearchParams {}";
    },
  });
}
