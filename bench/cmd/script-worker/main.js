// Measures one job of the mode "call" on Node.js or on "qjs --std", as package protocol does for the other workers.
// All is in a block, as the workload may declare any global.
{
  const host = typeof std === "object" ? {
    input: std.in.readAsString(),
    evaluate: std.evalScript,
    fail(error) { std.err.puts(`${error}\n${error.stack}`); std.exit(1); },
    runJobs: () => new Promise(done => os.setTimeout(done, 0)),
  } : {
    input: require("node:fs").readFileSync(0, "utf8"),
    evaluate: source => require("node:vm").runInThisContext(source, "workload.js"),
    fail(error) { throw error; },
    runJobs: () => new Promise(setImmediate),
  };

  (async ({ input, evaluate, runJobs }) => {
    const job = JSON.parse(input);
    if (job.Mode !== "call") throw new Error(`the mode ${job.Mode} is not for this engine`);
    evaluate(job.Source);

    async function repeat(minCalls, duration) {
      const start = performance.now();
      for (let calls = 0, batch = minCalls; ; batch = Math.max(calls >> 2, 1)) {
        for (let i = 0; i < batch; i++) {
          const got = String(globalThis.run());
          job.Want ||= got;
          if (got !== job.Want) throw new Error(`run returned ${got}, want ${job.Want}`);
          if (job.HasJobs) await runJobs();
        }
        calls += batch;
        const elapsed = (performance.now() - start) * 1e6;
        if (elapsed >= duration) return { Calls: calls, Nanos: elapsed / calls };
      }
    }

    await repeat(1, job.Warmup);
    const sample = await repeat(Math.max(job.MinCalls, 1), job.Duration);
    sample.Output = `${job.Want}\n${globalThis.finish ? String(globalThis.finish()) : ""}`;
    console.log(JSON.stringify(sample));
  })(host).catch(host.fail);
}
