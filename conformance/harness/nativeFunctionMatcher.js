// Stricter than the NativeFunction grammar, which allows more kinds of name.
function assertNativeFunction(fn) {
  const text = Function.prototype.toString.call(fn);
  assert(/^function (get |set )?[\w$]*\(\) \{ \[native code\] \}$/.test(text), text);
}
