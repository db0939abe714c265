// loadEngine reports the share that has arrived, and returns the compiled module, which each worker instantiates.
export async function loadEngine(onProgress) {
  const response = await fetch("engine.wasm.gz");
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  const chunks = [];
  let received = 0;
  for (let reader = response.body.getReader(), chunk; !(chunk = await reader.read()).done;) {
    chunks.push(chunk.value);
    onProgress(Math.min((received += chunk.value.length) / ENGINE_BYTES, 1));
  }
  // Some hosts declare the compression, and then the browser has undone it already.
  const file = new Blob(chunks), isCompressed = chunks[0][0] === 0x1f;
  const stream = isCompressed ? file.stream().pipeThrough(new DecompressionStream("gzip")) : file.stream();
  return WebAssembly.compile(await new Response(stream).arrayBuffer());
}

// An Engine does one task at a time in a worker, which it replaces if that had to be stopped or has failed.
export class Engine {
  #module;
  #patience;
  #worker;
  #finish;

  // After patience milliseconds a task is taken to be stuck in a place where the engine's own limit cannot stop it.
  constructor(module, patience) {
    this.#module = module;
    this.#patience = patience;
    this.#restart();
  }

  get isBusy() {
    return this.#finish !== undefined;
  }

  // ask resolves to the last reply, and passes those before it to onOutput.
  ask(request, onOutput) {
    return new Promise(resolve => {
      const timer = setTimeout(() => this.stop("The script did not end in time, and was stopped."), this.#patience);
      this.#finish = reply => {
        clearTimeout(timer);
        this.#finish = undefined;
        resolve(reply);
      };
      this.#worker.onmessage = ({ data }) => data.crash ? this.stop(data.crash) : data.done ? this.#finish(data) : onOutput(data);
      this.#worker.postMessage({ request });
    });
  }

  stop(error) {
    if (!this.isBusy) return;
    this.#restart();
    this.#finish({ error });
  }

  #restart() {
    if (this.#worker) {
      this.#worker.onmessage = null;
      this.#worker.terminate();
    }
    this.#worker = new Worker("worker.js");
    this.#worker.onerror = () => this.stop("The engine could not be started.");
    this.#worker.postMessage({ module: this.#module });
  }
}
