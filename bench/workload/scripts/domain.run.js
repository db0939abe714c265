function run() {
  const products = Array.from({ length: 20 }, (_, i) => new Product(`sku-${i}`, 10 + i));
  let revenue = 0;
  for (let i = 0; i < 50; i++) {
    const order = new Order();
    for (let j = 0; j < 5; j++) order.lines.push(new Line(products[(i * 3 + j * 7) % 20], j + 1));
    order.lines[0].quantity += 1;
    if (order.total > 300) order.discount = 15;
    order.ship();
    if (order.status === "shipped") revenue += order.total;
  }
  return `${revenue} ${products.reduce((sum, product) => sum + product.stock, 0)}`;
}
