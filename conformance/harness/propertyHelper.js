function verifyProperty(object, key, want) {
  const got = Object.getOwnPropertyDescriptor(object, key);
  assert.notSameValue(got, undefined, `the descriptor of ${String(key)}`);
  for (const attribute in want) assert.sameValue(got[attribute], want[attribute], `${attribute} of ${String(key)}`);
}
