// Answers each lowertest.Request. It needs --experimental-vm-modules.
const { createInterface } = require("node:readline");
const vm = require("node:vm");

async function run({ Sources: sources, Module: specifier }) {
  const reply = { Value: "", Printed: [], Error: "" };
  const realm = vm.createContext(vm.constants?.DONT_CONTEXTIFY ?? {}); // the other kind lets strict code assign to any name
  realm.print = line => reply.Printed.push(line);
  try {
    for (const source of specifier ? sources.slice(0, -1) : sources) {
      const value = vm.runInContext(source, realm);
      reply.Value = typeof value === "string" ? value : "";
    }
    if (specifier) {
      const module = new vm.SourceTextModule(sources.at(-1), { context: realm });
      await module.link(() => module);
      await module.evaluate();
    }
    await new Promise(setImmediate);
  } catch (error) {
    reply.Error = String(error);
  }
  return reply;
}

(async () => {
  for await (const line of createInterface({ input: process.stdin })) console.log(JSON.stringify(await run(JSON.parse(line))));
})();
