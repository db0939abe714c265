const first = new Collection(), second = new Collection();

function run() {
  let sum = 0;
  for (let i = 0; i < size; i++) {
    const key = {};
    first.set(key, 1);
    second.set(key, 2);
    sum += first.get(key) + second.get(key);
  }
  // A Map has to be told.
  first.clear?.();
  second.clear?.();
  return sum;
}
