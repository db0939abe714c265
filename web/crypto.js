({ randomize }, load) => {
  const maxBytes = 65536;
  const refuse = (message, name) => new (load("exception").DOMException)(message, name);

  class Crypto {
    getRandomValues(array) {
      if (!ArrayBuffer.isView(array) || !/Int|Uint/.test(array[Symbol.toStringTag])) {
        throw refuse("getRandomValues takes a typed array of integers", "TypeMismatchError");
      }
      if (array.byteLength > maxBytes) throw refuse(`getRandomValues fills at most ${maxBytes} bytes`, "QuotaExceededError");
      randomize(new Uint8Array(array.buffer, array.byteOffset, array.byteLength));
      return array;
    }

    randomUUID() {
      const bytes = new Uint8Array(16);
      randomize(bytes);
      bytes[6] = bytes[6] & 0x0f | 0x40; // the version
      bytes[8] = bytes[8] & 0x3f | 0x80; // the variant
      const hex = bytes.toHex();
      return `${hex.slice(0, 8)}-${hex.slice(8, 12)}-${hex.slice(12, 16)}-${hex.slice(16, 20)}-${hex.slice(20)}`;
    }

    get [Symbol.toStringTag]() { return "Crypto"; }
  }

  return { crypto: new Crypto() };
}
