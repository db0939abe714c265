// An order import of about 100 KB as JSON, with nesting, fractions, escapes and some text that is not ASCII.
function makeRequest() {
  const names = ["Ada Byron", "Grace Hopper", "José Núñez", "Alan Turing", "Zoë Brandt", "Edsger Dijkstra", "Niklaus Wirth"];
  const cities = ["London", "New York", "Madrid", "Leeds", "Zürich"];
  const products = ["tea", "cup", "pot", "tin", "mat", "tray", "spoon", "kettle", "filter", "jar", "sieve"];
  const orders = Array.from({ length: 210 }, (_, i) => ({
    id: 100000 + i * 37,
    placed: `2024-0${1 + i % 9}-${10 + i % 19}T${10 + i % 14}:30:00Z`,
    status: ["open", "paid", "shipped"][i % 3],
    gift: i % 4 === 0,
    note: i % 5 ? null : `Ring twice.\nSay "order ${i}" at the door.`,
    customer: { name: names[i % 7], email: `user${i % 61}@example.com`, address: { city: cities[i % 5], street: `${i + 1} High Street` } },
    tags: products.slice(i % 8, i % 8 + 3),
    lines: Array.from({ length: 2 + i % 5 }, (_, j) => ({
      sku: `${products[(i + j * 3) % 11]}-${j + 100}`, count: 1 + (i + j) % 4, price: (199 + (i * 131 + j * 977) % 9000) / 100, taxed: j % 3 > 0,
    })),
  }));
  return { version: 2, source: "import", orders };
}
