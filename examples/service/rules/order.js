import { audited, wholeNumber } from "./checks.js";

export class Order {
  accessor steps { get; } = [];
  accessor quantity { get; @wholeNumber(1, 1000) #set; }
  accessor unitCents { get; @wholeNumber(0, 1000000) #set; }
  @audited accessor discountPercent = 0;

  accessor totalCents {
    get() { return Math.round(this.quantity * this.unitCents * (100 - this.discountPercent) / 100); }
  }

  constructor({ quantity, unitCents }) {
    this.#quantity = quantity;
    this.#unitCents = unitCents;
  }
}
