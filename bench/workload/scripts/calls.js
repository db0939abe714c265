function fib(n) { return n < 2 ? n : fib(n - 1) + fib(n - 2); }
function counter() { let count = 0; return step => count += step; }
function add(a, b) { return this.base + a + b; }

function run() {
  const next = counter(), receiver = { base: 1 };
  let sum = fib(15);
  for (let i = 0; i < 500; i++) sum += next(2) + add.call(receiver, i, 1) + add.apply(receiver, [i, 2]);
  return sum;
}
