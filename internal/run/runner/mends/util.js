// Adds the members of util and process that packages use without a thought of files or streams.
"use strict";
({ util, process }) => {
  Object.assign(util, {
    inherits(constructor, parent) {
      Object.defineProperty(constructor, "super_", { value: parent, writable: true, configurable: true });
      Object.setPrototypeOf(constructor.prototype, parent.prototype);
    },
    promisify(original) {
      return function (...args) {
        return new Promise((resolve, reject) => original.call(this, ...args, (error, value) => error ? reject(error) : resolve(value)));
      };
    },
    deprecate: original => original,
  });
  for (const name of ["TextEncoder", "TextDecoder"]) {
    Object.defineProperty(util, name, { get: () => globalThis[name], enumerable: true, configurable: true });
  }

  // With no versions.node, a package that asks does not take this for Node.js.
  Object.assign(process, {
    version: "",
    versions: {},
    nextTick(callback, ...args) { queueMicrotask(() => callback(...args)); },
  });
}
