({ kindOf }, load) => {
  const { TextEncoder, TextDecoder } = load("text");

  // A Blob here is bytes in memory, with no stream().
  class Blob {
    #bytes;
    #type;

    constructor(parts = [], options = {}) {
      if (Object(parts) !== parts) throw load("exception").typeError("A Blob is made from a list of parts");
      const pieces = [...parts].map(part => {
        if (ArrayBuffer.isView(part)) return new Uint8Array(part.buffer, part.byteOffset, part.byteLength);
        if (Object(part) === part && #bytes in part) return part.#bytes;
        return Object(part) === part && kindOf(part) === "ArrayBuffer" ? new Uint8Array(part) : new TextEncoder().encode(`${part}`);
      });
      this.#bytes = new Uint8Array(pieces.reduce((size, piece) => size + piece.length, 0));
      pieces.reduce((at, piece) => (this.#bytes.set(piece, at), at + piece.length), 0);
      const type = `${options?.type ?? ""}`;
      this.#type = /^[ -~]*$/.test(type) ? type.toLowerCase() : "";
    }

    get size() { return this.#bytes.length; }
    get type() { return this.#type; }
    slice(start, end, type) { return new Blob([this.#bytes.subarray(start, end)], { type }); }
    async bytes() { return this.#bytes.slice(); }
    async arrayBuffer() { return this.#bytes.slice().buffer; }
    async text() { return new TextDecoder().decode(this.#bytes); }
    get [Symbol.toStringTag]() { return "Blob"; }
  }

  return { Blob };
}
