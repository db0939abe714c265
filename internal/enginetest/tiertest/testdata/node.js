// The worker for Node.js: the twin of worker/main.go and recorder.go. Its argument is the prelude's file.
const { readFileSync } = require("node:fs");
const { createInterface } = require("node:readline");
const { setImmediate: jobsDone } = require("node:timers/promises");
const vm = require("node:vm");

// The global object of an ordinary context is a kind of proxy, on which declarations and deletions go wrong.
if (!vm.constants?.DONT_CONTEXTIFY) throw new Error("needs Node.js 20.18, 22.8 or later");

const prelude = new vm.Script(readFileSync(process.argv[2], "utf8")), epilogue = new vm.Script("noteWorld()");
const escape = unit => `\\${unit.charCodeAt(0).toString(16)}`;

function show(value, objects) {
  if (Object(value) === value) {
    if (!objects.has(value)) objects.set(value, objects.size + 1);
    return `object ${objects.get(value)}`;
  }
  switch (typeof value) {
    case "symbol": return "symbol";
    case "string": return `${value.length}"${value.slice(-40).replace(/[^ -~]/g, escape)}`;
    case "bigint": return `${value}n`;
    default: return Object.is(value, -0) ? "-0" : String(value);
  }
}

async function run(source) {
  const context = vm.createContext(vm.constants.DONT_CONTEXTIFY), objects = new Map(), result = { Trace: "" };
  context.note = value => { result.Trace += `${show(value, objects)}\n`; return value; };
  context.detail = () => {};
  context.runScript = script => vm.runInContext(script, context, { displayErrors: false });
  try {
    prelude.runInContext(context);
    vm.runInContext(source, context);
    await jobsDone();
    epilogue.runInContext(context);
  } catch (error) {
    result.Uncaught = String(error?.stack ?? error);
  }
  return result;
}

process.on("unhandledRejection", () => {});
(async () => {
  for await (const line of createInterface({ input: process.stdin })) console.log(JSON.stringify(await run(JSON.parse(line).Source)));
})();
