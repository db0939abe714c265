// Prints as many random values as the first argument says, to compare where lines break.
let state = 1;
const below = n => (state = state * 48271 % 2147483647) % n;
const pick = (...choices) => choices[below(choices.length)]();
const times = (n, make) => Array.from({ length: n }, make);
class Shape {}

const word = () => times(below(3) ? below(8) : below(40), () => "abcdefg 漢\n'"[below(below(9) ? 7 : 11)]).join("");
const number = () => below(10 ** below(7));
const leaf = () => pick(word, number, () => BigInt(number()), () => null, () => Symbol("s"), () => Shape);

function value(depth, parents) {
  if (depth === 0 || below(4) === 0) return below(15) || !parents.length ? leaf() : parents[below(parents.length)];
  const filled = (container, add) => {
    times(below(9), () => add(container, value(depth - 1, [...parents, container])));
    return container;
  };
  const put = (object, member) => object[word()] = member;
  return pick(
    () => filled({}, put),
    () => filled(pick(() => new Shape(), () => Object.create(null)), put),
    () => filled([], (array, member) => array[array.length + (below(8) ? 0 : below(4))] = member),
    () => filled(new Map(), (map, member) => map.set(leaf(), member)),
    () => filled(new Set(), (set, member) => set.add(member)),
    () => times(below(110), [number, word, leaf][below(3)]),
  );
}

for (let i = 0; i < process.argv[2]; i++) console.dir(value(1 + below(4), []), { depth: below(5) });
