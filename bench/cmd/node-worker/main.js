// Measures one job of the mode "call" on Node.js, as package protocol does for the other workers.
const job = JSON.parse(require("node:fs").readFileSync(0, "utf8"));
if (job.Mode !== "call") throw new Error(`the mode ${job.Mode} is not for Node.js`);
require("node:vm").runInThisContext(job.Source, "workload.js");

function repeat(minCalls, duration) {
  const start = process.hrtime.bigint();
  for (let calls = 0, batch = minCalls; ; batch = Math.max(calls >> 2, 1)) {
    for (let i = 0; i < batch; i++) {
      const got = String(globalThis.run());
      job.Want ||= got;
      if (got !== job.Want) throw new Error(`run returned ${got}, want ${job.Want}`);
    }
    calls += batch;
    const elapsed = Number(process.hrtime.bigint() - start);
    if (elapsed >= duration) return { Calls: calls, Nanos: elapsed / calls };
  }
}

repeat(1, job.Warmup);
const sample = repeat(Math.max(job.MinCalls, 1), job.Duration);
sample.Output = `${job.Want}\n${globalThis.finish ? String(globalThis.finish()) : ""}`;
process.stdout.write(JSON.stringify(sample));
