// Runs the bstlib wheel in Pyodide, away from the page's own thread. A request names a
// module of ours, such as "live.cells", and calls its function `answer` with JSON. A request
// that streams also hands it a function, which sends outputs to the page at once.
import { loadPyodide } from "./pyodide/pyodide.mjs";

const progress = (text) => postMessage({ progress: text });

// Synchronous, so that Python can fetch SymPy in the middle of an import.
function download(name) {
  const request = new XMLHttpRequest();
  request.open("GET", new URL(name, import.meta.url), false);
  request.responseType = "arraybuffer";
  request.send();
  if (request.status !== 200) throw new Error(`${name}: ${request.status}`);
  return request.response;
}

async function start(wheel) {
  progress("Loading Python (1 of 2)…");
  const python = await loadPyodide();
  progress("Loading bstlib (2 of 2)…");
  const unpack = (name) => python.unpackArchive(download(name), "zip");
  unpack(wheel);
  unpack("scripts.zip");
  python.globals.set("fetch_sympy", () => {
    progress("Loading SymPy…");
    unpack("sympy.zip");
  });
  python.runPython(`
import importlib, os, sys

class SympyOnDemand:
    def find_spec(self, name, *_):
        if name == "sympy" and not os.path.isdir("sympy"):
            fetch_sympy()
            importlib.invalidate_caches()

sys.meta_path.insert(0, SympyOnDemand())
import bstlib
`);
  return python;
}

let starting;

onmessage = async ({ data: { id, wheel, module, request, streams } }) => {
  try {
    const python = await (starting ??= start(wheel));
    progress("");
    const send = (...output) => postMessage({ id, output });
    const { answer } = python.pyimport(`book._static.${module}`);
    postMessage({ id, answer: JSON.parse(answer(JSON.stringify(request), ...(streams ? [send] : []))) });
  } catch (error) {
    postMessage({ id, failure: error.message.trim().split("\n").at(-1) });
  }
};
