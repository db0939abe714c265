class Product {
  #sku; #price; #stock = 500;
  get sku() { return this.#sku; }
  get price() { return this.#price; }
  set price(value) { this.#price = value; }
  get stock() { return this.#stock; }
  constructor(sku, price) { this.#sku = sku; this.#price = price; }
  take(count) { this.#stock -= count; }
}

class Line {
  #quantity = 0; #product;
  get product() { return this.#product; }
  get quantity() { return this.#quantity; }
  set quantity(value) { if (value < 1) throw new RangeError("quantity"); this.#quantity = value; }
  get total() { return this.#product.price * this.#quantity; }
  constructor(product, quantity) { this.#product = product; this.quantity = quantity; }
}

class Order {
  #lines = []; #status = "open"; #discount = 0;
  get lines() { return this.#lines; }
  get status() { return this.#status; }
  get discount() { return this.#discount; }
  set discount(value) { this.#discount = value; }
  get total() { return this.#lines.reduce((sum, line) => sum + line.total, 0) - this.#discount; }
  ship() { for (const line of this.#lines) line.product.take(line.quantity); this.#status = "shipped"; }
}
