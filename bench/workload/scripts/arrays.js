function run() {
  const numbers = [];
  for (let i = 0; i < 500; i++) numbers.push(i * 7919 % 503);
  let sum = numbers.map(n => n * 2).filter(n => n % 3 === 0).reduce((a, b) => a + b);
  numbers.sort((a, b) => a - b);
  for (let i = 1; i < numbers.length; i++) sum += numbers[i] - numbers[i - 1];
  for (const n of numbers) sum += n & 1;
  return sum;
}
