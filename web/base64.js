(_, load) => {
  const { DOMException, needArguments } = load("exception");
  const { charactersOf } = load("text");

  function btoa(data) {
    needArguments(1, arguments.length, "btoa");
    const text = `${data}`, bytes = new Uint8Array(text.length);
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      if (code > 255) throw new DOMException(`Invalid character at index ${i}: btoa takes only Latin-1`, "InvalidCharacterError");
      bytes[i] = code;
    }
    return bytes.toBase64();
  }

  function atob(data) {
    needArguments(1, arguments.length, "atob");
    const text = `${data}`;
    try {
      return charactersOf(Uint8Array.fromBase64(text));
    } catch {
      throw new DOMException("The string to be decoded is not correctly encoded.", "InvalidCharacterError");
    }
  }

  return { atob, btoa };
}
