// A Go function has its Go name, which stack traces would show.
"use strict";
({ buffer, url }) => {
  const { Buffer } = buffer, { URL, URLSearchParams } = url;
  const rename = (method, value) => typeof method === "function" && Object.defineProperty(method, "name", { value });
  const searchIterator = Object.getPrototypeOf(new URLSearchParams().keys());
  for (const holder of [buffer, url, Buffer, Buffer.prototype, URL.prototype, URLSearchParams.prototype, searchIterator]) {
    for (const name of Object.getOwnPropertyNames(holder)) {
      if (name === "constructor") continue;
      const { value, get, set } = Object.getOwnPropertyDescriptor(holder, name);
      rename(value, name);
      rename(get, `get ${name}`);
      rename(set, `set ${name}`);
    }
  }
}
