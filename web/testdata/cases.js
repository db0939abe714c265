// Each case is an expression and its result. A case that throws has the name of the error as its result.
const bytes = (...list) => Uint8Array.from(list);
const decoded = (label, list, options) => escape(new TextDecoder(label, options).decode(bytes(...list)));
function streamed(label, list) {
  const decoder = new TextDecoder(label);
  return escape(list.map(byte => decoder.decode(bytes(byte), { stream: true })).join("|") + decoder.decode());
}
function logged(run) {
  const log = [];
  run(entry => log.push(entry));
  return log;
}

const cases = [
  [() => new TextEncoder().encode("é😀\ud800"), "195,169,240,159,152,128,239,191,189"],
  [() => new TextEncoder().encode().length, "0"],
  [() => Object.values(new TextEncoder().encodeInto("a😀😀", new Uint8Array(8))), "3,5"],
  [() => new TextEncoder().encodeInto("a", []), "TypeError"],
  [() => decoded("utf-8", [0xef, 0xbb, 0xbf, 97]), "a"],
  [() => decoded("UTF8 ", [0xef, 0xbb, 0xbf], { ignoreBOM: true }), "%uFEFF"],
  [() => decoded("utf-8", [0xf0, 0x9f, 0x98, 97, 0xed, 0xa0, 0x80, 0xc0, 0xe2, 0x82]), "%uFFFDa%uFFFD%uFFFD%uFFFD%uFFFD%uFFFD"],
  [() => decoded("utf-8", [0xe2, 0x82], { fatal: true }), "TypeError"],
  [() => streamed("utf-8", [0xef, 0xbb, 0xbf, 0xe2, 0x82, 0xac, 0xe2]), "%7C%7C%7C%7C%7C%u20AC%7C%uFFFD"],
  [() => decoded("utf-16le", [0xff, 0xfe, 97, 0, 0, 0xdc, 98]), "a%uFFFD%uFFFD"],
  [() => streamed("utf-16be", [0xd8, 0x3d, 0xde, 0]), "%7C%7C%7C%uD83D%uDE00"],
  [() => [new TextDecoder("latin1").encoding, decoded("ascii", [0xe9])], "windows-1252,%E9"],
  [() => new TextDecoder().decode(new DataView(bytes(97, 98, 99).buffer, 1)), "bc"],
  [() => new TextDecoder("klingon"), "RangeError"],
  [() => new TextDecoder().decode("a"), "TypeError"],

  [() => [btoa("é"), btoa(null), escape(atob(" 6Q\n")), atob("YQ==")], "6Q==,bnVsbA==,%E9,a"],
  [() => btoa("€"), "InvalidCharacterError"],
  [() => atob("a"), "InvalidCharacterError"],
  [() => atob("a-b_"), "InvalidCharacterError"],
  [() => atob(), "TypeError"],

  [() => { const e = new DOMException("m", "AbortError"); return [e, e.code, e instanceof Error, DOMException.INDEX_SIZE_ERR, e.DATA_CLONE_ERR]; }, "AbortError: m,20,true,1,25"],
  [() => { const e = new DOMException(); return [e.name, e.message, e.code, {}.toString.call(e)]; }, "Error,,0,[object DOMException]"],

  [() => { const a = { list: [1, , 3] }; a.self = a.list.owner = a; const b = structuredClone(a); return [b !== a, b.self === b, b.list.owner === b, 1 in b.list]; }, "true,true,true,false"],
  [() => { const k = {}, [m, s] = structuredClone([new Map([[k, 1n]]), new Set([k])]); return [m.get([...s][0]), s.has(k)]; }, "1,false"],
  [() => structuredClone([new Date(5), /a/gi, Object("s"), Object(2n)]).map(v => typeof v + v.valueOf()), "object5,object/a/gi,objects,object2"],
  [() => { const b = bytes(1, 2, 3, 4), [x, y] = structuredClone([b.subarray(2), new DataView(b.buffer)]); x[0] = 9; return [y.getUint8(2), b]; }, "9,1,2,3,4"],
  [() => { const e = structuredClone(new RangeError("m", { cause: [1] })); return [e instanceof RangeError, e.message, e.cause]; }, "true,m,1"],
  [() => { const c = structuredClone(new (class { #a; b = 1; get c() { return 2; } })()); return [c.constructor.name, Object.keys(c)]; }, "Object,b"],
  [() => Object.keys(structuredClone(JSON.parse('{"__proto__": 1}'))), "__proto__"],
  [() => { const b = bytes(1); return [structuredClone(b, { transfer: [b.buffer] }), b.length]; }, "1,0"],
  ...[() => {}, Symbol(), new WeakMap(), Promise.resolve(), new Proxy({}, {})].map(value => [() => structuredClone({ value }), "DataCloneError"]),

  [() => logged(log => {
    const target = new EventTarget(), twice = () => log("twice"), removed = () => log("removed");
    target.addEventListener("a", function (e) { log(this === target && e.target === target && e.eventPhase); target.removeEventListener("a", removed); }, { once: true });
    for (const listener of [removed, twice, twice, { handleEvent: e => e.preventDefault() }]) target.addEventListener("a", listener);
    log(target.dispatchEvent(new Event("a", { cancelable: true })));
    log(target.dispatchEvent(new Event("a")));
  }), "2,twice,false,twice,true"],
  [() => logged(log => {
    const target = new EventTarget();
    target.addEventListener("a", e => { log(e.detail); e.stopImmediatePropagation(); });
    target.addEventListener("a", () => log("stopped"));
    target.dispatchEvent(new CustomEvent("a", { detail: 7 }));
  }), "7"],
  [() => new EventTarget().dispatchEvent({ type: "a" }), "TypeError"],
  [() => new Event(), "TypeError"],

  [() => logged(log => {
    const controller = new AbortController(), any = AbortSignal.any([controller.signal]), target = new EventTarget();
    target.addEventListener("a", () => log("removed"), { signal: controller.signal });
    controller.signal.onabort = e => log(e.type + e.isTrusted);
    any.addEventListener("abort", () => log(any.reason.name));
    controller.abort();
    controller.abort("again");
    target.dispatchEvent(new Event("a"));
  }), "aborttrue,AbortError"],
  [() => AbortSignal.abort(new SyntaxError()).throwIfAborted(), "SyntaxError"],
  [() => new AbortSignal(), "TypeError"],

  [() => { const a = new Uint32Array(6); crypto.getRandomValues(a.subarray(1, 5)); return [a[0], a[5], new Set(a).size > 2]; }, "0,0,true"],
  [() => crypto.getRandomValues(new Float64Array(1)), "TypeMismatchError"],
  [() => crypto.getRandomValues(new Uint8Array(65537)), "QuotaExceededError"],
  [() => [/^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/.test(crypto.randomUUID()), crypto.randomUUID() === crypto.randomUUID()], "true,false"],
  [() => { const b = new Blob(["é", bytes(1, 2).subarray(1), new Blob([new ArrayBuffer(3)]), 10], { type: "A/b" }); return [b.size, b.type, b.slice(-3).size]; }, "8,a/b,3"],
  [() => queueMicrotask(1), "TypeError"],
];

const failures = cases.flatMap(([run, want]) => {
  let got;
  try {
    got = String(run());
  } catch (error) {
    got = error.name;
  }
  return got === want ? [] : [`${run}\n   got ${got}\n  want ${want}`];
});
const order = [];
Promise.resolve().then(() => order.push(1));
queueMicrotask(() => order.push(2));
Promise.resolve().then(() => console.log(failures.join("\n") || (order.join() === "1,2" ? "all passed" : `microtasks ran as ${order}`)));
