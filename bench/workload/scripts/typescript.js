let output;

function run() {
  const compilerOptions = { target: library.ScriptTarget.ES2017, module: library.ModuleKind.CommonJS };
  output = library.transpileModule(serviceSource, { compilerOptions }).outputText;
  return output.length;
}
function finish() { return output; }
