function assert(condition, what = "") {
  if (condition !== true) throw new Test262Error(`${what}: got ${String(condition)}, want true`);
}

assert.sameValue = (got, want, what = "") => {
  if (!Object.is(got, want)) throw new Test262Error(`${what}: got ${String(got)}, want ${String(want)}`);
};

assert.notSameValue = (got, unwanted, what = "") => {
  if (Object.is(got, unwanted)) throw new Test262Error(`${what}: got ${String(got)}, want anything else`);
};

assert.throws = (type, action, what = "") => {
  try {
    action();
  } catch (error) {
    if (error?.constructor === type) return;
    throw new Test262Error(`${what}: got ${String(error)}, want a ${type.name}`);
  }
  throw new Test262Error(`${what}: nothing was thrown, want a ${type.name}`);
};

assert.compareArray = (got, want, what = "") => {
  if (got.length !== want.length || want.some((item, i) => !Object.is(got[i], item))) {
    throw new Test262Error(`${what}: got [${Array.from(got, String)}], want [${want.map(String)}]`);
  }
};
