// Runs the page's own compiled wasm in a worker. The first message brings the
// module and one job; the Go side reads the job and posts what it has to say.
"use strict";
importScripts("wasm_exec.js?v={{version}}");
onmessage = async ({ data }) => {
  try {
    const go = new Go();
    self.job = data.job;
    await go.run(await WebAssembly.instantiate(data.module, go.importObject));
  } finally {
    postMessage(null);
  }
};
