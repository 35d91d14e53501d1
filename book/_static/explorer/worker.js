// Runs the bstlib wheel in Pyodide, away from the page's own thread.
import { loadPyodide } from "./pyodide/pyodide.mjs";

async function download(name) {
  const response = await fetch(new URL(name, import.meta.url));
  if (!response.ok) throw new Error(`${name}: ${response.status}`);
  return response;
}

async function start(wheel) {
  const python = await loadPyodide();
  python.unpackArchive(await (await download(wheel)).arrayBuffer(), "wheel");
  python.runPython(await (await download("walkthrough.py")).text());
  return python.globals.get("explore");
}

let explore;

onmessage = async ({ data: { id, wheel, request } }) => {
  try {
    explore ??= start(wheel);
    const answer = (await explore)(JSON.stringify(request));
    postMessage({ id, answer: JSON.parse(answer) });
  } catch (error) {
    explore = undefined;
    postMessage({ id, answer: { error: `Python could not run: ${error.message}` } });
  }
};
