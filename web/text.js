({ utf8Length, encodeUTF8, decodeUTF8, kindOf }, load) => {
  const typeError = (...args) => load("exception").typeError(...args);

  class TextEncoder {
    get encoding() { return "utf-8"; }

    encode(input = "") {
      const text = `${input}`, bytes = new Uint8Array(utf8Length(text));
      encodeUTF8(text, bytes);
      return bytes;
    }

    encodeInto(input, destination) {
      if (!ArrayBuffer.isView(destination) || destination[Symbol.toStringTag] !== "Uint8Array") {
        throw typeError("encodeInto writes into a Uint8Array");
      }
      const [read, written] = encodeUTF8(`${input}`, destination);
      return { read, written };
    }

    get [Symbol.toStringTag]() { return "TextEncoder"; }
  }

  // charactersOf goes in pieces, as a call takes only so many arguments.
  function charactersOf(units) {
    let text = "";
    for (let i = 0; i < units.length; i += 8192) text += String.fromCharCode.apply(null, units.subarray(i, i + 8192));
    return text;
  }

  // Each decoder returns the text, how many bytes at the end it has left for later, and whether all were valid.
  const utf16 = littleEndian => (bytes, last) => {
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length), units = new Uint16Array(bytes.length >> 1);
    for (let i = 0; i < units.length; i++) units[i] = view.getUint16(2 * i, littleEndian);
    const open = units.at(-1) >> 10 === 0xd800 >> 10 ? 1 : 0, left = 2 * open + bytes.length % 2;
    const text = charactersOf(units.subarray(0, units.length - open)), cutShort = last && left > 0;
    return [text.toWellFormed() + (cutShort ? "\ufffd" : ""), last ? 0 : left, text.isWellFormed() && !cutShort];
  };
  const windows1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ"; // from 0x80
  const decoders = {
    "utf-8": decodeUTF8,
    "utf-16le": utf16(true),
    "utf-16be": utf16(false),
    "windows-1252": bytes => [charactersOf(bytes).replace(/[\x80-\x9f]/g, c => windows1252[c.charCodeAt(0) - 0x80]), 0, true],
  };
  const encodings = new Map(Object.entries({
    "utf-8": "utf8 unicode-1-1-utf-8 unicode11utf8 unicode20utf8 x-unicode20utf8",
    "utf-16le": "utf-16 ucs-2 unicode csunicode iso-10646-ucs-2 unicodefeff",
    "utf-16be": "unicodefffe",
    "windows-1252": "ascii us-ascii ansi_x3.4-1968 latin1 l1 csisolatin1 cp1252 x-cp1252 cp819 ibm819 iso-8859-1 iso8859-1 iso88591 iso_8859-1 iso_8859-1:1987 iso-ir-100",
  }).flatMap(([name, labels]) => [name, ...labels.split(" ")].map(label => [label, name])));

  function bytesOf(input) {
    if (ArrayBuffer.isView(input)) return input.byteLength ? new Uint8Array(input.buffer, input.byteOffset, input.byteLength) : noBytes;
    if (Object(input) === input && kindOf(input) === "ArrayBuffer") return input.byteLength ? new Uint8Array(input) : noBytes;
    throw typeError("decode takes an ArrayBuffer, a typed array or a DataView");
  }
  const noBytes = new Uint8Array(0);

  class TextDecoder {
    #encoding;
    #fatal;
    #ignoreBOM;
    #left = noBytes; // of the last call, in a stream
    #started = false;

    constructor(label = "utf-8", options = {}) {
      this.#encoding = encodings.get(`${label}`.trim().toLowerCase());
      if (!this.#encoding) {
        const message = `The "${label}" encoding is not supported: use one of ${Object.keys(decoders).join(", ")}`;
        throw Object.assign(new RangeError(message), { code: "ERR_ENCODING_NOT_SUPPORTED" });
      }
      this.#fatal = !!options?.fatal;
      this.#ignoreBOM = !!options?.ignoreBOM;
    }

    get encoding() { return this.#encoding; }
    get fatal() { return this.#fatal; }
    get ignoreBOM() { return this.#ignoreBOM; }

    decode(input = noBytes, options = {}) {
      const last = !options?.stream, started = this.#started;
      let bytes = bytesOf(input);
      if (this.#left.length) {
        const more = bytes;
        bytes = new Uint8Array(this.#left.length + more.length);
        bytes.set(this.#left);
        bytes.set(more, this.#left.length);
      }
      const [text, left, valid] = decoders[this.#encoding](bytes, last);
      this.#left = left ? bytes.slice(-left) : noBytes;
      this.#started = !last && (started || text !== "");
      if (this.#fatal && !valid) {
        this.#left = noBytes;
        throw typeError(`The encoded data was not valid for encoding ${this.#encoding}`, "ERR_ENCODING_INVALID_ENCODED_DATA");
      }
      return !started && !this.#ignoreBOM && text[0] === "\ufeff" ? text.slice(1) : text;
    }

    get [Symbol.toStringTag]() { return "TextDecoder"; }
  }

  return { TextEncoder, TextDecoder, charactersOf };
}
