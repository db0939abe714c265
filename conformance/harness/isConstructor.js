function isConstructor(value) {
  try {
    new (new Proxy(value, { construct: () => ({}) }))();
  } catch {
    return false;
  }
  return true;
}
