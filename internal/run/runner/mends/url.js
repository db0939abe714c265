// Makes goja_nodejs's URL accept and refuse what Node.js's does, and adds what printing it needs.
"use strict";
({ url, util: { inspect } }) => {
  const { URL: Parser, URLSearchParams } = url;
  const method = value => ({ value, writable: true, configurable: true });
  const maxPort = 65535;

  const cleaned = text => `${text}`.replace(/^[\0- ]+|[\0- ]+$|[\t\n\r]/g, "");

  function URL(input, base = undefined) {
    if (!new.target) throw new TypeError("Class constructor URL cannot be invoked without 'new'");
    const parsed = Reflect.construct(Parser, [cleaned(input), base === undefined ? base : cleaned(base)], new.target);
    if (parsed.port > maxPort) throw Object.assign(new TypeError("Invalid URL"), { code: "ERR_INVALID_URL", input: `${input}` });
    return parsed;
  }

  URL.parse = function parse(input, base = undefined) {
    const args = [`${input}`, base === undefined ? base : `${base}`];
    try {
      return new URL(...args);
    } catch {
      return null;
    }
  };
  URL.canParse = function canParse(input, base = undefined) { return URL.parse(input, base) !== null; };

  const parts = "href origin protocol username password host hostname port pathname search searchParams hash".split(" ");
  URL.prototype = Object.create(Parser.prototype, {
    constructor: method(URL),
    // goja_nodejs leaves the port out of the origin, and its getter cannot be replaced in place.
    origin: {
      get() { return /^(https?|wss?|ftp):$/.test(this.protocol) ? `${this.protocol}//${this.host}` : "null"; },
      enumerable: true,
    },
    [inspect.custom]: method(function (depth, options) {
      return depth < 0 ? "[URL]" : `URL ${inspect(Object.fromEntries(parts.map(part => [part, this[part]])), options)}`;
    }),
  });
  Object.defineProperty(URLSearchParams.prototype, inspect.custom, method(function () {
    const pairs = Array.from(this, ([name, value]) => `${inspect(name)} => ${inspect(value)}`);
    return pairs.length ? `URLSearchParams { ${pairs.join(", ")} }` : "URLSearchParams {}";
  }));

  Object.assign(url, {
    URL,
    fileURLToPath(reference) {
      const { protocol, pathname } = new URL(reference);
      if (protocol !== "file:") throw Object.assign(new TypeError("The URL must be of scheme file"), { code: "ERR_INVALID_URL_SCHEME" });
      return decodeURIComponent(pathname);
    },
  });
}
