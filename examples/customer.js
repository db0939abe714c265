class Customer {
  accessor id { get; #set; }
  accessor name;
  constructor(id, name) { this.#id = id; this.name = name; }
}

const customer = new Customer(1, "Ada");
customer.name = "Ada Lovelace";
console.log(customer.id, customer.name);
console.log("can write id:", Reflect.set(customer, "id", 2));

// Output:
// 1 Ada Lovelace
// can write id: false
