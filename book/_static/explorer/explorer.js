// The explorer's controls. The address holds the state, and pair.py does the mathematics.
"use strict";

document.addEventListener("DOMContentLoaded", () => {
  const python = window.bstlibPython;
  const { example, answers } = window.BSTLIB_EXPLORER;
  const part = (name) => document.getElementById(`explorer-${name}`);
  const make = (tag, properties) => Object.assign(document.createElement(tag), properties);
  const NAMES = ["tableau", "shape", "seed", "start", "r", "step", "swapped"];
  const HINTS = {
    point: "Point at a balanced entry to see its hook.",
    swap: "Choose two balanced entries to swap them.",
    reshape: "Press + to add a cell, or − to remove one.",
  };

  let state, view, moment, time, hook, pointed, held, playing;
  const mode = () => part("modes").elements.mode.value;
  const backwards = () => view.start === "standard";

  // The answers for the paper's example are built in, so it works before Python does.
  function ask(request) {
    const names = NAMES.filter((name) => name in state);
    const known = answers[JSON.stringify([names.map((name) => [name, state[name]]), request])];
    return known ? Promise.resolve(known) : python.ask("explorer.pair", { state, ...request });
  }

  // A slider or a pointer asks faster than Python answers. Only its last wish counts.
  function latest(work) {
    let busy, again;
    return async function wish() {
      if (busy) return void (again = true);
      busy = true;
      try {
        await work();
      } catch (error) {
        part("error").textContent = error.message;
      }
      busy = false;
      if (again) await ((again = false), wish());
    };
  }

  const boards = {
    balanced: new BstlibBoard(part("balanced"), "balanced tableau", { point, press }),
    standard: new BstlibBoard(part("standard"), "standard tableau", {
      point: (cell) => point(boards.balanced.cellOf(boards.standard.entry(cell))),
      press: (cell) => point(boards.balanced.cellOf(boards.standard.entry(cell))),
    }),
    insertion: new BstlibBoard(part("heat"), "insertion tableau"),
  };

  function drawBoards() {
    const now = moment?.now ?? Infinity;
    const whole = !moment || time === view.times;
    const current = whole ? undefined : (moment.added ?? now);
    const left = moment?.balanced ?? view.balanced;
    const chosen = held ?? pointed;
    boards.balanced.draw(left, {
      shown: (x) => whole || now === 0 || (backwards() ? x >= now : x <= now),
      current,
      hook: mode() === "point" && hook ? hook.cells : [],
      chosen: chosen ? [chosen] : [],
      failing: view.failing ?? [],
      reshapings: mode() === "reshape" && !moment?.balanced ? view.reshapings : [],
    });
    part("no-partner").hidden = Boolean(view.standard);
    boards.standard.rows = moment?.standard ?? view.standard ?? [];
    const twin = chosen && boards.standard.cellOf(boards.balanced.entry(chosen));
    boards.standard.draw(boards.standard.rows, { shown: (x) => whole || x <= now, current, chosen: twin ? [twin] : [] });
  }

  function drawHook() {
    const items = (hook?.entries ?? []).map((entry, k) => {
      const item = make("span", { textContent: entry });
      item.classList.toggle("own", hook.first + k === hook.place);
      item.classList.toggle("rank", hook.first + k === hook.rank);
      return item;
    });
    const [before, after] = [hook?.first > 1, hook && hook.first + items.length <= hook.size];
    part("sorted").replaceChildren(before ? "…" : "", ...items, after ? "…" : "");
    part("verdict").textContent = hook?.verdict ?? HINTS[mode()];
  }

  const inspect = latest(async () => {
    const [asked, cell] = [view, pointed];
    const found = cell && (await ask({ cell, time: "r" in state ? time : 0 }));
    if (asked !== view || cell !== pointed) return;
    hook = found?.error ? undefined : found;
    drawHook();
    drawBoards();
  });

  function point(cell) {
    if (mode() === "reshape" || String(cell) === String(pointed)) return;
    pointed = cell;
    inspect();
  }

  function press(cell) {
    if (mode() === "reshape") {
      const change = view.reshapings.find((x) => String(x.cell) === String(cell));
      if (change) shuffle(change.shape);
    } else if (mode() === "swap" && held && String(held) !== String(cell)) {
      const [x, y] = [held, cell].map((c) => boards.balanced.entry(c));
      const rows = boards.balanced.rows.map((row) => row.map((z) => (z === x ? y : z === y ? x : z)));
      go({ tableau: rows.map((row) => row.join(" ")).join(" / "), swapped: "1" });
    } else {
      held = mode() === "swap" && !held ? cell : undefined;
      point(cell);
      drawBoards();
    }
  }

  const follow = latest(async () => {
    const [asked, when] = [view, time];
    const found = await ask({ time: when });
    if (asked !== view || when !== time) return;
    moment = found;
    const { text, links } = found.said[view.start];
    const pages = links.flatMap(([textContent, href]) => [" ", make("a", { textContent: `${textContent}.`, href })]);
    part("caption").replaceChildren(make("strong", { textContent: `Time ${time} of ${view.times}. ` }), text, ...pages);
    // These are drawn by bstlib, which escapes all text.
    part("wires").innerHTML = found.wires;
    part("drawn").innerHTML = found.drawn ?? "";
    part("heat").hidden = !found.insertion;
    if (found.insertion) boards.insertion.draw(found.insertion);
    drawBoards();
  });

  const address = (wanted) => `#${new URLSearchParams(wanted)}`;
  let remembering;

  function setTime(wanted) {
    part("slider").value = time = Math.max(0, Math.min(view.times, wanted));
    pointed = hook = undefined;
    drawHook();
    clearTimeout(remembering); // browsers limit how often the address may change
    remembering = setTimeout(remember, 150);
    return follow();
  }

  function remember() {
    if (view?.standard && (location.hash || time < view.times)) history.replaceState(null, "", address({ ...state, time }));
  }

  async function play() {
    if (playing) return pause();
    const token = (playing = {});
    part("play").textContent = "Pause";
    const [direction, stride] = [backwards() ? -1 : 1, Math.ceil(view.times / 80)];
    const end = backwards() ? 0 : view.times;
    let next = time === end ? view.times - end : time + direction * stride;
    while (playing === token) {
      await setTime(next);
      if (time === end) return pause();
      await new Promise((resume) => setTimeout(resume, stride > 1 ? 60 : 1400));
      next = time + direction * stride;
    }
  }

  function pause() {
    playing = undefined;
    part("play").textContent = "Play";
  }

  const open = latest(async () => {
    const [hash, before] = [location.hash, state];
    const link = new URLSearchParams(hash.slice(1));
    state = Object.fromEntries(NAMES.filter((name) => link.has(name)).map((name) => [name, link.get(name)]));
    if (!state.tableau && !state.shape) state = { ...example, ...state };
    pause();
    part("status").textContent ||= "Working…";
    const found = await ask({}).catch((error) => ({ error: error.message }));
    if (hash !== location.hash) return;
    part("status").textContent = found.standard ? found.remark : "";
    part("error").textContent = found.error ?? (found.standard ? "" : found.remark);
    if (found.error) {
      if (state.tableau) part("text").value = state.tableau;
      state = before; // the last good pair stays in view
      return;
    }
    delete state.step;
    view = found;
    moment = hook = pointed = held = undefined;
    part("shape-name").textContent = view.shape;
    part("count").textContent = view.count;
    part("text").value = view.text;
    part("shape").value = view.parts.slice(1, -1);
    part("start").value = view.start;
    part("padded").checked = "r" in state;
    part("r").value = state.r ?? "";
    part("r").disabled = !("r" in state);
    part("timeline").hidden = part("copy").hidden = !view.standard;
    time = 0;
    drawHook();
    drawBoards();
    if (!view.standard) return;
    part("slider").max = view.times;
    const wanted = Number.parseInt(link.get("time"), 10);
    await setTime(view.time ?? (Number.isNaN(wanted) ? view.times : wanted));
  });

  function go(wanted) {
    clearTimeout(remembering);
    remember();
    history.pushState(null, "", address(wanted));
    open();
  }

  // The direction and the route outlive a change of tableau. A chosen r may not fit.
  const settings = () => ({ ...(backwards() && { start: "standard" }), ...("r" in state && { r: "" }) });
  const source = () => (state.shape ? { shape: state.shape, seed: state.seed ?? "0" } : { tableau: view.text });
  const shuffle = (shape) => go({ shape, seed: Math.floor(Math.random() * 1e6), ...settings() });

  function changeRoute() {
    const start = part("start").value;
    const rows = view[view.standard ? start : "balanced"];
    const given = state.shape ? source() : { tableau: rows.map((row) => row.join(" ")).join(" / ") };
    const r = part("padded").checked && { r: part("r").value };
    go({ ...given, ...(start === "standard" && { start }), ...r });
  }

  async function copy(text, what) {
    try {
      await navigator.clipboard.writeText(text);
      part("copied").textContent = `Copied the ${what}.`;
    } catch {
      part("copied").textContent = `The browser refused. Copy this by hand: ${text}`;
    }
  }

  function onSubmit(name, action) {
    part(name).addEventListener("submit", (event) => {
      event.preventDefault();
      action();
      part("app").scrollIntoView({ block: "nearest" });
    });
  }

  onSubmit("own", () => go({ tableau: part("text").value, ...settings() }));
  onSubmit("any", () => shuffle(part("shape").value));
  onSubmit("route", changeRoute);
  part("route").addEventListener("change", changeRoute);
  part("shuffle").addEventListener("click", () => shuffle(view.parts));
  for (const preset of part("presets").querySelectorAll("button")) {
    preset.addEventListener("click", () => (shuffle(preset.value), window.scrollTo(0, 0)));
  }
  part("modes").addEventListener("change", () => {
    pause();
    held = pointed = hook = undefined;
    drawHook();
    if (view.standard) setTime(view.times);
    else drawBoards();
  });
  part("pair").addEventListener("pointerleave", (event) => event.pointerType === "mouse" && point(undefined));
  part("play").addEventListener("click", play);
  part("earlier").addEventListener("click", () => (pause(), setTime(time - 1)));
  part("later").addEventListener("click", () => (pause(), setTime(time + 1)));
  part("slider").addEventListener("input", () => (pause(), setTime(Number(part("slider").value))));
  part("copy").addEventListener("click", () => copy(view.latex, "LaTeX"));
  part("share").addEventListener("click", () => (remember(), copy(location.href, "link")));
  window.addEventListener("popstate", () => (clearTimeout(remembering), open()));

  python.onprogress = (text) => (part("loading").textContent = text);
  part("offline").textContent = python.unavailable && `${python.unavailable} Until then, the paper's example works.`;
  (async () => {
    // Show the example first, so that there is a pair in view whatever the link holds.
    state = example;
    view = await ask({});
    drawBoards();
    open();
    if (!python.unavailable) python.ask("explorer.pair", { state: example }).catch(() => {});
  })();
});
