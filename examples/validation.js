// A decorator can guard one half of a group, and leave a note in the class's metadata.
function between(low, high) {
  return (set, { name, metadata }) => {
    metadata[name] = `${low} to ${high}`;
    return function (value) {
      if (!(value >= low && value <= high)) throw new RangeError(`${name} must be ${metadata[name]}`);
      set.call(this, value);
    };
  };
}

class Review {
  #comment = "";

  accessor stars { get; @between(1, 5) set; } = 3;
  accessor comment {
    get() { return this.#comment; }
    set(text) { this.#comment = text.trim(); }
  }
}

const review = new Review();
review.comment = "  Good. ";
review.stars = 4;
try {
  review.stars = 6;
} catch (error) {
  console.log(error.message);
}
console.log(review.stars, review.comment, JSON.stringify(Review[Symbol.metadata]));

// Output:
// stars must be 1 to 5
// 4 Good. {"stars":"1 to 5"}
