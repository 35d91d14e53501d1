// Keep the outputs of a page true to its code. The running is done by cells.py.
//
// An output remembers the code that it came from: its own cell's and that of the cells it
// needs. It is stale whenever that differs from the code on the page.
"use strict";

document.addEventListener("DOMContentLoaded", () => {
  const python = window.bstlibPython;
  const { imports, modules, cells: described } = window.BSTLIB_PAGE;
  const banner = Object.assign(document.createElement("div"), { id: "page-changed", hidden: true });
  banner.innerHTML = '<span role="status"></span><button type="button"></button><button type="button">Reset the page</button>';
  document.querySelector("article").before(banner);
  const [summary, renewButton, resetButton] = banner.children;
  const page = { run, stop, changed, reset };
  const boxes = document.querySelectorAll("article div.cell");
  const cells = described.map((description, k) => new window.BstlibCell(boxes[k], description, page));
  let queue = [];
  let busy = false;
  let resets = 0;
  let kept = true;

  // A definition has no output that another cell could outdate.
  const feeds = (k, cell) => cells[k] === cell || (cell.kind !== "export" && cell.needs.includes(k));
  const codeOf = (cell) => cells.map((x, k) => (x.edited && feeds(k, cell) ? `${k}:${x.source}\0` : "")).join("");
  const isStale = (cell) => cell.shown !== codeOf(cell);

  function draw() {
    for (const cell of cells) cell.draw(isStale(cell), queue.includes(cell));
    const stale = cells.filter(isStale).length;
    const failed = cells.filter((cell) => !isStale(cell) && cell.failed).length;
    banner.hidden = !cells.some((cell) => cell.edited);
    summary.textContent = [
      "You have changed this page.",
      stale && `${stale} out of date.`,
      failed && `${failed} failed.`,
      !kept && "This browser will not keep the changes.",
    ].filter(Boolean).join(" ");
    renewButton.textContent = busy ? "Stop running" : "Run the changes";
    renewButton.hidden = !busy && !stale;
  }

  function changed() {
    kept = window.bstlibSaved.save(cells);
    draw();
  }

  async function ask(run, onoutput) {
    const sources = cells.map(({ kind, original, source }) => ({ kind, original, source }));
    const needs = await python.ask("live.cells", { imports, modules, resets, cells: sources, run }, onoutput);
    cells.forEach((cell, k) => (cell.needs = [...described[k].needs, ...needs[k]])); // a Reset brings the first back
  }

  // The page's own formulas are set already, so MathJax comes only if a cell needs it.
  async function typeset(output) {
    if (!window.MathJax.startup) {
      const src = `${document.documentElement.dataset.content_root}_static/mathjax/tex-chtml.js`;
      await new Promise((onload, fail) => {
        const onerror = () => fail(new Error("MathJax could not be loaded."));
        document.head.append(Object.assign(document.createElement("script"), { src, onload, onerror }));
      });
    }
    await window.MathJax.startup.promise;
    await window.MathJax.typesetPromise([output]);
  }

  // Resolves to true unless the run was cut off.
  async function runOne(cell) {
    Object.assign(cell, { running: true, message: "Running…" });
    python.onprogress = (text) => ((cell.message = text || "Running…"), draw());
    draw();
    try {
      await ask(undefined, () => {}); // an edit may have changed what the cell needs
      const { sanitize } = await python.editor();
      if (!cell.running) return;
      const code = codeOf(cell);
      let begun = false;
      const begin = () => {
        if (begun) return;
        begun = true;
        cell.shown = code;
        cell.output.replaceChildren();
        draw();
      };
      await ask(cells.indexOf(cell), (kind, text) => (begin(), cell.append(kind, text, sanitize))).catch((error) => {
        if (begun && cell.running && cell.kind !== "exercise") cell.shown = undefined; // half an output
        throw error;
      });
      begin();
      if (cell.output.querySelector(".math")) await typeset(cell.output);
      cell.message = cell.failed ? "Failed." : "Done.";
      return true;
    } catch (error) {
      if (!cell.running) return; // it has been reset
      cell.message = error.message;
      queue = [];
    } finally {
      cell.running = false;
    }
  }

  // The checks are slow, so they come last. An exercise waits unless it uses what has run.
  function outdated(after) {
    const due = (cell) => cell.kind !== "exercise" || !after || cell.needs.includes(cells.indexOf(after));
    const found = cells.filter((cell) => cell !== after && isStale(cell) && due(cell));
    return [...found.filter((cell) => cell.kind !== "check"), ...found.filter((cell) => cell.kind === "check")];
  }

  async function work() {
    if (busy) return draw();
    busy = true;
    while (queue.length) {
      const cell = queue.shift();
      const pressed = cell.pressed;
      cell.pressed = false;
      const ran = (pressed || isStale(cell)) && (await runOne(cell));
      if (pressed && ran) queue = [...new Set([...queue.filter((x) => x.pressed), ...outdated(cell), ...queue])];
    }
    busy = false;
    draw();
  }

  function run(cell) {
    cell.pressed = true;
    queue = [cell, ...queue.filter((other) => other !== cell)];
    work();
  }

  function renew() {
    queue = outdated();
    work();
  }

  function stop() {
    queue = [];
    python.stop();
  }

  function reset(chosen) {
    if (busy) {
      queue = [];
      for (const cell of cells.filter((x) => x.running)) Object.assign(cell, { running: false, message: "", shown: undefined });
      python.stop();
    }
    resets += 1;
    for (const cell of chosen) cell.restore();
    for (const cell of cells.filter((x) => codeOf(x) === "" && x.shown !== "")) {
      Object.assign(cell, { shown: "", message: "" });
      cell.output.replaceChildren(...cell.built);
    }
    changed();
    queue = outdated(chosen[0]);
    work();
  }

  renewButton.onclick = () => (busy ? stop() : renew());
  resetButton.onclick = () => reset(cells);
  for (const cell of cells) cell.shown = "";
  window.bstlibSaved.load(cells);
  for (const cell of cells.filter((x) => x.edited)) cell.edit(false);
  draw();
  // Saved edits run again by themselves, but an exercise may be a half-written endless loop.
  queue = outdated().filter((cell) => cell.kind !== "exercise");
  work();
});
