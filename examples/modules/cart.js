export const carts = new Map();

const registered = (Class, { name }) => { carts.set(name, Class); };

const logged = (set, { name }) => function (value) {
  print(`${name} = ${value}`);
  set.call(this, value);
};

@registered
export class Cart {
  accessor total { get; @logged #set; } = 0;

  add(price) { this.#total = this.total + price; }
}
