(_, load) => {
  async function runLater(callback) {
    await undefined;
    callback();
  }

  function queueMicrotask(callback) {
    if (typeof callback !== "function") throw load("exception").typeError("A microtask's callback must be a function");
    runLater(callback);
  }

  return { queueMicrotask };
}
