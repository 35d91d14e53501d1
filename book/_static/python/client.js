// The page's side of the worker. Nothing is loaded until the first request.
"use strict";

window.bstlibPython = (() => {
  const folder = document.currentScript.src;
  const waiting = new Map();
  let worker;
  let requests = 0;

  const python = {
    onprogress: () => {},

    // Why Python cannot run here, if it cannot.
    get unavailable() {
      if (!window.BSTLIB_BUILD.pyodide) {
        return "This copy of the book was built without Python for the browser. Install Node.js with npm, and run make serve.";
      }
      if (location.protocol === "file:") {
        return "A browser will not start Python for a page that is opened from a file. Run make serve, and open the address that it prints.";
      }
      return window.WebAssembly && window.Worker ? "" : "This browser has WebAssembly turned off, which Python needs.";
    },

    ask(module, request, onoutput) {
      if (python.unavailable) return Promise.reject(new Error(python.unavailable));
      worker ??= startWorker();
      worker.postMessage({ id: ++requests, wheel: window.BSTLIB_BUILD.wheel, module, request, streams: Boolean(onoutput) });
      return new Promise((resolve, reject) => waiting.set(requests, { resolve, reject, onoutput }));
    },

    // Ending the worker is the one way to end an endless loop. The next request starts another.
    stop(reason = "Stopped.") {
      worker?.terminate();
      worker = undefined;
      for (const { reject } of waiting.values()) reject(new Error(reason));
      waiting.clear();
    },

    editor: () => import(new URL("editor.js", folder)),
  };

  function startWorker() {
    python.onprogress("Loading Python (1 of 2)…");
    const started = new Worker(new URL("worker.js", folder), { type: "module" });
    started.onerror = () => python.stop("Python could not be loaded. Try again when you are online.");
    started.onmessage = ({ data }) => {
      if (worker !== started) return; // it was stopped, with messages still on their way
      if ("output" in data) return waiting.get(data.id).onoutput(...data.output);
      if ("progress" in data) return python.onprogress(data.progress);
      if ("failure" in data) return python.stop(`Python failed: ${data.failure}`);
      waiting.get(data.id).resolve(data.answer);
      waiting.delete(data.id);
    };
    return started;
  }

  return python;
})();
