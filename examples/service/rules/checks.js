class Rejection extends Error {
  name = "Rejection";
}

// wholeNumber guards a setter.
export const wholeNumber = (low, high) => (set, { name }) => function (value) {
  if (!Number.isInteger(value) || value < low || value > high) {
    throw new Rejection(`${name.replace("#", "")} must be a whole number from ${low} to ${high}`);
  }
  set.call(this, value);
};

// audited records each change of an accessor in its object's "steps".
export const audited = ({ get, set }, { name }) => ({
  set(value) {
    this.steps.push(`${name}: ${get.call(this)} -> ${value}`);
    set.call(this, value);
  },
});
