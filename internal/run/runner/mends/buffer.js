// Adds to goja_nodejs's Buffer the other encodings, the common methods that it lacks, and its printed form.
"use strict";
({ buffer, util: { inspect } }) => {
  const shownBytes = 50;

  // goja_nodejs's constructor takes no size, which of(), map() and filter() pass.
  function Buffer(value, ...rest) { return typeof value === "number" ? Buffer.alloc(value) : Buffer.from(value, ...rest); }
  Object.setPrototypeOf(Buffer, Uint8Array);
  Object.assign(Buffer, buffer.Buffer).prototype = buffer.Buffer.prototype;
  buffer.Buffer = Buffer;

  function extend(holder, methods) {
    for (const key of Reflect.ownKeys(methods)) {
      Object.defineProperty(holder, key, { value: methods[key], writable: true, configurable: true });
    }
  }

  const asBuffer = bytes => Object.setPrototypeOf(bytes, Buffer.prototype);

  function unitsOf(Units, text) {
    const units = new Units(text.length);
    for (let i = 0; i < text.length; i++) units[i] = text.charCodeAt(i);
    return asBuffer(new Uint8Array(units.buffer));
  }

  function textOf(units, mask) {
    let text = "";
    for (let i = 0; i < units.length; i++) text += String.fromCharCode(units[i] & mask);
    return text;
  }

  const { alloc, from } = Buffer, { toString } = Buffer.prototype;
  const provided = name => ({ read: text => from(text, name), write: bytes => toString.call(bytes, name) });
  const latin1 = { read: text => unitsOf(Uint8Array, text), write: bytes => textOf(bytes, 0xff) };
  const utf16le = {
    read: text => unitsOf(Uint16Array, text),
    write: bytes => textOf(new Uint16Array(new Uint8Array(bytes).buffer, 0, bytes.length >> 1), 0xffff),
  };
  const encodings = {
    __proto__: null, utf8: provided("utf8"), "utf-8": provided("utf8"), hex: provided("hex"), base64: provided("base64"),
    base64url: provided("base64Url"), latin1, binary: latin1, ascii: { read: latin1.read, write: bytes => textOf(bytes, 0x7f) },
    utf16le, "utf-16le": utf16le, ucs2: utf16le, "ucs-2": utf16le,
  };

  function encodingOf(name) {
    const encoding = encodings[`${name || "utf8"}`.toLowerCase()];
    if (!encoding) throw Object.assign(new TypeError(`Unknown encoding: ${name}`), { code: "ERR_UNKNOWN_ENCODING" });
    return encoding;
  }

  const view = (bytes, start, end) => asBuffer(new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length).subarray(start, end));

  // These are functions and not methods, because packages call them with new.
  extend(Buffer, {
    from: function (...args) {
      const [value, encoding] = args;
      if (typeof value === "string") return encodingOf(typeof encoding === "string" && encoding).read(value);
      return value?.type === "Buffer" && Array.isArray(value.data) ? from(value.data) : from(...args);
    },
    alloc: function (size, fill, encoding) {
      // The engine's limits see its own buffers, and not those that Go makes.
      const own = asBuffer(new Uint8Array(typeof size === "number" && size > 0 ? size : 0));
      const pattern = typeof fill === "string" ? Buffer.from(fill, encoding) : fill;
      if (!(size > 0) || typeof size !== "number") alloc(size); // for its error
      if (!ArrayBuffer.isView(pattern)) return pattern ? own.fill(pattern) : own;
      for (let i = 0; i < own.length && pattern.length; i++) own[i] = pattern[i % pattern.length];
      return own;
    },
    allocUnsafe: function (size) { return Buffer.alloc(size); },
    allocUnsafeSlow: function (size) { return Buffer.alloc(size); },
    isBuffer(value) { return value instanceof Buffer; },
    isEncoding(name) { return typeof name === "string" && name.toLowerCase() in encodings; },
    byteLength(value, encoding) { return (typeof value === "string" ? Buffer.from(value, encoding) : value).byteLength; },
    compare(a, b) {
      const at = a.findIndex((byte, i) => byte !== b[i]);
      return Math.sign(at < 0 || at === b.length ? a.length - b.length : a[at] - b[at]);
    },
  });
  extend(Buffer.prototype, {
    constructor: Buffer,
    toString(encoding, start, end) { return encodingOf(encoding).write(view(this, Math.max(start || 0, 0), end < 0 ? 0 : end)); },
    write(text, ...args) {
      const encoding = encodingOf(args.find(arg => typeof arg === "string"));
      const [offset = 0, length = Infinity] = args.filter(arg => typeof arg === "number");
      if (typeof text !== "string") throw Object.assign(new TypeError("write takes a string"), { code: "ERR_INVALID_ARG_TYPE" });
      if (offset < 0 || offset > this.length) throw Object.assign(new RangeError("The offset is out of range"), { code: "ERR_OUT_OF_RANGE" });
      const room = view(this, offset, offset + length);
      if (encoding === encodings.utf8 || encoding === encodings["utf-8"]) return new TextEncoder().encodeInto(text, room).written;
      return encoding.read(text).copy(encoding === utf16le ? view(room, 0, room.length & ~1) : room);
    },
    slice(start, end) { return view(this, start, end); },
    copy(target, targetStart = 0, start = 0, end = this.length) {
      const copied = view(this, start, Math.min(end, start + Math.max(target.length - targetStart, 0)));
      if (copied.length) target.set(copied, targetStart);
      return copied.length;
    },
    compare(other) { return Buffer.compare(this, other); },
    toJSON() { return { type: "Buffer", data: Array.from(this) }; },
    [inspect.custom]() {
      const shown = Array.from({ length: Math.min(this.length, shownBytes) }, (_, i) => this[i].toString(16).padStart(2, "0"));
      const more = this.length - shown.length;
      return `<Buffer ${shown.join(" ")}${more ? ` ... ${more} more byte${more > 1 ? "s" : ""}` : ""}>`;
    },
  });
}
