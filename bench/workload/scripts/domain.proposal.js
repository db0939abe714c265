class Product {
  accessor sku { get; #set; }
  accessor price;
  accessor stock { get; #set; } = 500;
  constructor(sku, price) { this.#sku = sku; this.price = price; }
  take(count) { this.#stock = this.stock - count; }
}

class Line {
  #quantity = 0;
  accessor product { get; #set; }
  accessor quantity {
    get() { return this.#quantity; }
    set(value) { if (value < 1) throw new RangeError("quantity"); this.#quantity = value; }
  }
  accessor total { get() { return this.product.price * this.quantity; } }
  constructor(product, quantity) { this.#product = product; this.quantity = quantity; }
}

class Order {
  accessor lines { get; } = [];
  accessor status { get; #set; } = "open";
  accessor discount = 0;
  accessor total { get() { return this.lines.reduce((sum, line) => sum + line.total, 0) - this.discount; } }
  ship() { for (const line of this.lines) line.product.take(line.quantity); this.#status = "shipped"; }
}
