// "make mobx" installs MobX from npm beside a copy of this script, which runs as it is written.
import { action, autorun, computed, observable } from "mobx";

class Cart {
  @observable accessor prices = [];
  @observable accessor discount = 0;

  @computed get total() { return this.prices.reduce((sum, price) => sum + price, 0) - this.discount; }

  @action add(...prices) { for (const price of prices) this.prices.push(price); }
  @action redeem(amount) { this.discount = amount; }
}

const cart = new Cart();
autorun(() => console.log("total:", cart.total));
cart.add(30);
cart.add(5, 15);
cart.redeem(10);

// Output:
// total: 0
// total: 30
// total: 50
// total: 40
