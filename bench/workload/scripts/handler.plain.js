class Item {
  #name = ""; #cents = 0; #count = 1;
  get name() { return this.#name; }
  set name(value) { if (typeof value !== "string") throw new TypeError("name"); this.#name = value; }
  get cents() { return this.#cents; }
  set cents(value) { if (typeof value !== "number") throw new TypeError("cents"); this.#cents = value; }
  get count() { return this.#count; }
  set count(value) { this.#count = value; }
}

class Reply {
  #status = 200; #total = 0;
  get status() { return this.#status; }
  set status(value) { this.#status = value; }
  get total() { return this.#total; }
  set total(value) { this.#total = value; }
}
