import { Cart, carts } from "./cart.js";

const cart = new Cart();
cart.add(30);
cart.add(12);
try {
  cart.total = 0;
} catch (error) {
  print(`${error.name}: the total is still ${cart.total}`);
}
print(`registered: ${[...carts.keys()]}`);
// Output:
// #total = 30
// #total = 42
// TypeError: the total is still 42
// registered: Cart
