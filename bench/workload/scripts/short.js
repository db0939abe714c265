const order = {
  customer: { name: "Ada", tier: "gold" },
  lines: [{ sku: "tea", cents: 450, count: 2 }, { sku: "cup", cents: 900, count: 4 }, { sku: "pot", cents: 3200, count: 1 }],
};
const discounts = { gold: 0.1, silver: 0.05 };

function run() {
  let cents = 0;
  for (const line of order.lines) cents += line.cents * line.count;
  return JSON.stringify({
    customer: order.customer.name.toUpperCase(),
    items: order.lines.map(line => line.sku).join(", "),
    cents: Math.round(cents * (1 - (discounts[order.customer.tier] ?? 0))),
  });
}
