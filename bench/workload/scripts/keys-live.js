// Two collections share the keys, as the accessors of a transpiled class do. Stock is quadratic only then.
const keys = Array.from({ length: size }, () => ({}));

function run() {
  const first = new Collection(), second = new Collection();
  let sum = 0;
  for (const key of keys) { first.set(key, 1); second.set(key, 2); }
  for (const key of keys) sum += first.get(key) + second.get(key);
  return sum;
}
