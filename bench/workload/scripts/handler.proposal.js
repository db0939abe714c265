const typed = type => ({ set }, { name }) => ({
  set(value) { if (typeof value !== type) throw new TypeError(name); set.call(this, value); },
});

class Item {
  @typed("string") accessor name = "";
  @typed("number") accessor cents = 0;
  accessor count = 1;
}

class Reply {
  accessor status = 200;
  accessor total = 0;
}
