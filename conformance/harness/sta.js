// The files in this directory offer the part of test262's harness that the suite uses, so that it runs
// without a checkout. "make test262" runs it on the real harness too.

class Test262Error extends Error {
  name = "Test262Error";
}

function $DONOTEVALUATE() {
  throw new Test262Error("a test for an early error was run");
}
