// Ten times the work should take about ten times as long. A case does n steps, and returns something that
// depends on them. To add one, start a line with two spaces and "name(n) {".
const numbers = n => Array.from({ length: n }, (_, i) => i);
const keyed = n => { const o = {}; for (let i = 0; i < n; i++) o["k" + i] = i; return o; };
const mapOf = n => new Map(numbers(n).map(i => [i, i]));
const ascii = n => "id = 42; ".repeat(n / 3);
const accented = n => "é" + ascii(n);

const cases = {
  shift(n) { const queue = numbers(n); let sum = 0; while (queue.length > 0) sum += queue.shift(); return sum; },
  rotate(n) { const queue = numbers(n); for (let i = 1; i < n; i++) queue.push(queue.shift()); return queue[0]; },
  unshift(n) { const list = []; for (let i = 0; i < n; i++) list.unshift(i); return list[0]; },
  spliceFront(n) { const list = numbers(n); let sum = 0; while (list.length > 0) sum += list.splice(0, 1)[0]; return sum; },
  spliceBack(n) { const list = []; for (let i = 0; i < n; i++) list.splice(list.length, 0, i); while (list.length > 1) list.splice(-1, 1); return list[0]; },
  truncate(n) { const list = numbers(n); let sum = 0; while (list.length > 0) { sum += list[list.length - 1]; list.length--; } return sum; },
  fillBackwards(n) { const list = []; for (let i = 3 * n; i >= 0; i--) list[i] = i; return list.length; },
  scatteredIds(n) { const byId = []; for (let i = 0; i < 3 * n; i++) byId[i * 104729 % 999983] = i; return byId.length; },
  deleteSparse(n) { const byId = []; for (let i = 0; i < n; i++) byId[i * 5000] = i; for (let i = 0; i < n; i++) delete byId[i * 5000]; return Object.keys(byId).length; },
  sortSorted(n) { return numbers(n).reverse().sort((a, b) => a - b)[n - 1]; },
  typedSubarray(n) { let bytes = new Uint8Array(8 * n).fill(1), sum = 0; for (; bytes.length > 0; bytes = bytes.subarray(8)) sum += bytes[0]; return sum; },

  deleteNewest(n) { const o = keyed(n); for (let i = n - 1; i > 0; i--) delete o["k" + i]; return Object.keys(o); },
  deleteOldest(n) { const o = keyed(n); for (let i = 0; i < n - 1; i++) delete o["k" + i]; return Object.keys(o); },
  deleteInForIn(n) { const o = keyed(n); let sum = 0; for (const key in o) { sum += o[key]; delete o[key]; } return sum; },
  integerKeys(n) { const o = {}; for (let i = 0; i < n; i++) o[i * 104729 % 999983] = i; return Object.keys(o)[n - 1]; },

  mapEvictOldest(n) { const cache = mapOf(n); for (let i = n; i < 2 * n; i++) { cache.delete(cache.keys().next().value); cache.set(i, i); } return cache.size; },
  mapDeleteInLoop(n) { const map = mapOf(n); let sum = 0; for (const [key, value] of map) { sum += value; map.delete(key); } return sum; },
  setWorklist(n) { const todo = new Set(numbers(n)); let sum = 0; while (todo.size > 0) { const [next] = todo; sum += next; todo.delete(next); } return sum; },
  weakMapKeys(n) { const keys = numbers(n).map(() => ({})), a = new WeakMap(), b = new WeakMap(); keys.forEach((key, i) => { a.set(key, i); b.set(key, i); }); return b.get(keys[n - 1]); },

  append(n) { let text = ""; for (let i = 0; i < n; i++) text += "item " + i; return text.length; },
  appendAccented(n) { let text = ""; for (let i = 0; i < n; i++) text += "café " + i; return text.length; },
  prepend(n) { let text = ""; for (let i = 0; i < n; i++) text = "item " + i + text; return text.length; },
  appendTemplate(n) { let text = ""; for (let i = 0; i < n; i++) text = `${text}item ${i}`; return text.length; },
  appendAndPeek(n) { let text = "", sum = 0; for (let i = 0; i < n; i++) { text += "item " + i; sum += text.charCodeAt(text.length - 1); } return sum; },
  sliceAccented(n) { let text = ascii(n) + "é", sum = 0; for (; text !== ""; text = text.slice(3)) sum += text.charCodeAt(0); return sum; },
  indexOfAccented(n) { const text = accented(n); let count = 0; for (let at = 0; (at = text.indexOf(" ", at) + 1) > 0;) count++; return count; },
  startsWithAccented(n) { const text = accented(n); let count = 0; for (let at = 1; at < text.length; at += 3) if (text.startsWith("id", at)) count++; return count; },

  stickyAccented(n) { const text = accented(n), token = /\w+|\s+|[^]/y; let count = 0; while (token.test(text)) count++; return count; },
  globalAccented(n) { const text = accented(n), word = /\w+/g; let sum = 0; for (let match; (match = word.exec(text));) sum += match.index; return sum; },
  replaceAccented(n) { return accented(n).replace(/\d+/g, digits => digits * 10).length; },
  slicingLexer(n) { let rest = ascii(n), count = 0; for (; rest !== ""; count++) rest = rest.slice(/^(?! )\S+ /.exec(rest)[0].length); return count; },
};
