// Runs on Node.js, in the directory that has Babel. Answers each line {prelude, source, babel} with a line
// {trace} or {error}.
const { createRequire } = require("node:module");
const { createInterface } = require("node:readline");
const { runInNewContext } = require("node:vm");

const installed = createRequire(`${process.cwd()}/`);

function lower(source) {
  const plugins = [[installed("@babel/plugin-proposal-decorators"), { version: "2023-11" }]];
  return installed("@babel/core").transformSync(source, { plugins, sourceType: "script", configFile: false, babelrc: false }).code;
}

createInterface({ input: process.stdin }).on("line", line => {
  const { prelude, source, babel } = JSON.parse(line);
  try {
    const script = `Symbol.metadata ??= Symbol("Symbol.metadata");\n${prelude}\n${babel ? lower(source) : source}`;
    console.log(JSON.stringify({ trace: runInNewContext(script) }));
  } catch (error) {
    console.log(JSON.stringify({ error: String(error.stack) }));
  }
});
