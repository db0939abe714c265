// Drives the one suite that the code before this has registered with Octane's base.js.
var { run, finish } = (({ name, benchmarks }) => {
  BenchmarkSuite.ResetRNG();
  for (const part of benchmarks) part.Setup();

  // The suite's score weighs its parts equally, and its own counts of iterations give them equal time.
  const fewest = Math.min(...benchmarks.map(part => part.deterministicIterations));
  return {
    run() {
      for (const part of benchmarks) {
        for (let left = Math.round(part.deterministicIterations / fewest); left > 0; left--) part.run();
      }
      return name;
    },
    // Splay checks its tree here.
    finish() { for (const part of benchmarks) part.TearDown(); },
  };
})(BenchmarkSuite.suites[0]);
