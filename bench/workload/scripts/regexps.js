function run() {
  const request = /^(GET|POST) \/(\w+)\/(\d+) (\d{3})$/;
  let sum = 0;
  for (let i = 0; i < 100; i++) {
    const line = `${i % 3 ? "GET" : "POST"} /orders/${i * 37} ${200 + i % 5}`;
    const match = request.exec(line);
    sum += Number(match[3]) + line.replace(/\d/g, "").length + (/20[01]$/.test(line) ? 1 : 0);
  }
  return sum;
}
