// The first message has the engine's module, and each later one a request for it.
importScripts("wasm_exec.js");

let started;

// The browser's own stack is smaller than Go's, and a Go program cannot go on once that has overflowed.
function crash(error) {
  const isOverflow = /call stack|recursion/i.test(error?.message);
  postMessage({ crash: isOverflow ? "RangeError: Maximum call stack size exceeded" : `The engine has failed: ${error?.message ?? "it ran out of memory"}` });
}

async function start(module) {
  const go = new Go();
  go.run(await WebAssembly.instantiate(module, go.importObject)).then(crash, crash);
}

addEventListener("error", event => {
  event.preventDefault();
  crash(event.error ?? event);
});

onmessage = async ({ data: { module, request } }) => {
  if (module) {
    started = start(module);
    return;
  }
  try {
    await started;
    ask(request, reply => postMessage(reply));
  } catch (error) {
    crash(error);
  }
};
