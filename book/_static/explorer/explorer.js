// The explorer's controls. All mathematics and all drawing come from walkthrough.py.
"use strict";

(() => {
  const folder = document.currentScript.src;

  document.addEventListener("DOMContentLoaded", () => {
    const { example, wheel } = window.BSTLIB_EXPLORER;
    const part = (name) => document.getElementById(`explorer-${name}`);
    const live = Boolean(wheel) && location.protocol !== "file:";
    const start = () => part("start").value;
    const partner = () => (start() === "balanced" ? "standard" : "balanced");
    let result, frames, worker;
    let position = 0;
    let latest = 0;

    function button(text, action) {
      const element = Object.assign(document.createElement("button"), { type: "button" });
      element.textContent = text;
      element.addEventListener("click", action);
      return element;
    }

    function showCells(cells) {
      const left = Math.min(...cells.map((cell) => cell.column));
      const boxes = cells.map((cell) => {
        const inspect = () => {
          const hook = new Set(cell.hook.map(String));
          cells.forEach((other, k) => {
            boxes[k].classList.toggle("in-hook", hook.has(`${other.row},${other.column}`));
            boxes[k].classList.toggle("chosen", other === cell);
          });
          part("verdict").textContent = cell.verdict;
        };
        const box = cell.hook ? button("", inspect) : document.createElement("span");
        box.textContent = cell.entry;
        box.style.gridArea = `${cell.row} / ${cell.column - left + 1}`;
        if (cell.hook) {
          box.classList.toggle("unbalanced", !cell.balanced);
          box.setAttribute("aria-label", `${cell.entry}, in cell (${cell.row}, ${cell.column})`);
          box.addEventListener("pointerenter", inspect);
          box.addEventListener("focus", inspect);
        }
        return box;
      });
      part("cells").replaceChildren(...boxes);
      part("verdict").textContent = "Point at a cell, tap it, or reach it with Tab.";
    }

    function showFrame(wanted) {
      position = Math.max(0, Math.min(frames.length - 1, wanted));
      const frame = frames[position];
      part("picture").innerHTML = frame.svg; // drawn by bstlib, which escapes all text
      for (const svg of part("picture").children) {
        svg.style.minWidth = `${0.6 * svg.getAttribute("width")}px`;
      }
      part("caption").textContent = `Step ${position} of ${frames.length - 1}. ${frame.caption}`;
      part("slider").value = position;
      for (const stage of part("stages").children) {
        stage.setAttribute("aria-pressed", stage.textContent === frame.stage);
      }
    }

    function showResult(step = 0) {
      frames = start() === "balanced" ? result.frames : [...result.frames].reverse();
      const stages = frames.map((frame) => frame.stage);
      part("stages").replaceChildren(
        ...[...new Set(stages)].map((name) => button(name, () => showFrame(stages.indexOf(name)))),
      );
      part("text").value = result.text[start()];
      part("r").value = result.r;
      part("latex").textContent = result.latex[partner()];
      part("slider").max = frames.length - 1;
      showFrame(step);
    }

    function receive(answer, step) {
      result = answer.error ? undefined : answer;
      part("status").textContent = "";
      part("copied").textContent = "";
      part("error").textContent = answer.error ?? "";
      part("inspector").hidden = !answer.cells;
      part("steps").hidden = !result;
      if (answer.cells) showCells(answer.cells);
      if (result) showResult(step);
    }

    function ask(question, step) {
      part("status").textContent = worker ? "Working…" : "Starting Python…";
      worker ??= new Worker(new URL("worker.js", folder), { type: "module" });
      worker.onmessage = ({ data }) => data.id === latest && receive(data.answer, step);
      worker.onerror = () => {
        worker = undefined;
        receive({ error: "Python could not be loaded. Reload the page to try again." });
      };
      const request = { ...question, start: start(), r: part("r").value };
      worker.postMessage({ id: ++latest, wheel, request });
    }

    function openLink() {
      const link = new URLSearchParams(location.hash.slice(1));
      if (!link.has("tableau")) return;
      const [text, r] = [link.get("tableau"), link.get("r") ?? ""];
      const step = Number.parseInt(link.get("step"), 10) || 0;
      part("start").value = link.get("start") === "standard" ? "standard" : "balanced";
      part("text").value = text;
      part("r").value = r;
      if (text === example.text[start()] && r === example.r) receive(example, step);
      else if (live) ask({ text }, step);
      else receive({ error: "This link needs live input; see the note above." });
    }

    async function copy(text, what) {
      try {
        await navigator.clipboard.writeText(text);
        part("copied").textContent = `Copied the ${what}.`;
      } catch {
        part("copied").textContent = `The browser refused. Copy this by hand: ${text}`;
      }
    }

    function onSubmit(form, question) {
      part(form).addEventListener("submit", (event) => {
        event.preventDefault();
        if (live) ask(question());
      });
    }

    onSubmit("form", () => ({ text: part("text").value }));
    onSubmit("random", () => ({ shape: part("shape").value }));
    part("start").addEventListener("change", () => {
      // Turn the result round, unless the reader has begun to type another tableau.
      if (result && part("text").value === result.text[partner()]) showResult();
      else if (live) ask({ text: part("text").value });
    });
    part("text").addEventListener("input", () => (part("r").value = "")); // it may not fit
    part("back").addEventListener("click", () => showFrame(position - 1));
    part("next").addEventListener("click", () => showFrame(position + 1));
    part("slider").addEventListener("input", () => showFrame(Number(part("slider").value)));
    part("steps").addEventListener("keydown", (event) => {
      const move = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
      if (!move || event.altKey || event.metaKey) return;
      event.preventDefault();
      event.stopPropagation();
      showFrame(position + move);
    });
    part("copy").addEventListener("click", () => copy(result.latex[partner()], "LaTeX"));
    part("share").addEventListener("click", () => {
      const state = { tableau: result.text[start()], start: start(), r: result.r, step: position };
      history.replaceState(null, "", `#${new URLSearchParams(state)}`);
      copy(location.href, "link");
    });
    window.addEventListener("hashchange", openLink);

    part("offline").hidden = live;
    for (const name of ["run", "draw", "shape", "r"]) part(name).disabled = !live;
    part("text").readOnly = !live;
    receive(example);
    openLink();
  });
})();
