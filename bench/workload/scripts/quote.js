// run prices an order that comes from Go, with two functions of Go's.
function run(order) {
  const lines = [];
  let total = 0;
  for (const { SKU, Count, Price } of order.Lines) {
    if (!inStock(SKU, Count)) continue;
    const price = Price * (1 + taxRate(SKU));
    lines.push({ SKU, Count, Price: price });
    total += Count * price;
  }
  return { Customer: order.Customer, Lines: lines, Total: total };
}
