// Calls every function of Intl with odd values, and returns how often. Only the errors that ECMA-402 has may be thrown.
const cyclic = [];
cyclic.push(cyclic);
const { proxy: revoked, revoke } = Proxy.revocable({}, {});
revoke();
const odd = [
  undefined, null, NaN, -0, -1, 8.64e15, -8.64e15, Number.MAX_VALUE, Number.MIN_VALUE, -Infinity, -(10n ** 400n), true, Symbol(), "", "-", "\ud800", "{0}{",
  "day", "1e-400", "und-u-rg-001z-fw-x-u", "en-t-m0-true-u-kf", [], [, "\udc00", ""], cyclic, revoked, Object.create(null), () => {}, new Intl.Locale("und"),
];
let calls = 0;

function attempt(action) {
  calls++;
  try {
    return action();
  } catch (error) {
    if (!(error instanceof TypeError || error instanceof RangeError)) throw error;
  }
}

function useMethods(instance, values) {
  const prototype = Object.getPrototypeOf(instance);
  for (const key of Reflect.ownKeys(prototype)) {
    const method = instance[key];
    if (typeof method !== "function" || key === "constructor") continue;
    for (const a of values) {
      attempt(() => method.call(a));
      for (const b of method.length > 1 ? values : [0]) attempt(() => method.call(instance, a, b));
    }
  }
}

for (const name of Object.getOwnPropertyNames(Intl)) {
  for (const a of odd) attempt(() => Intl[name](a));
  if (!Intl[name].prototype) continue;
  const optionNames = [];
  useMethods(new Intl[name]("ar", new Proxy({}, { get(_, key) { optionNames.push(key); } })), odd);
  for (const a of odd) {
    for (const make of [() => new Intl[name](a), () => new Intl[name]("he", a), ...optionNames.map(key => () => new Intl[name]("es", { [key]: a }))]) {
      const instance = attempt(make);
      if (instance) useMethods(instance, [-1, 1e9]);
    }
  }
}
const segments = new Intl.Segmenter().segment("a\ud800b");
useMethods(segments, odd);
useMethods(segments[Symbol.iterator](), odd);
calls;
