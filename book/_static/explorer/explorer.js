// The sandbox's controls. The address holds the state, and pair.py does the mathematics.
"use strict";

document.addEventListener("DOMContentLoaded", () => {
  const { ask, seed, waiting } = window.bstlibAnswers;
  const { names, example } = window.BSTLIB_EXPLORER;
  const part = (name) => document.getElementById(`explorer-${name}`);
  const views = new BstlibViews(part, { swap, reshape: (shape) => draw(shape) });
  const film = new BstlibFilm(part("film"), part("views"));
  const labels = [...part("labels").elements];
  let state, view, opening, remembering;

  // An address names the step that was last made or undone, whatever the direction.
  const turned = ({ start, steps }, k) => (start === "standard" ? steps + 1 - k : k);

  // The pair in view stays, and works, until the next has arrived whole.
  async function open(wanted, time, alert) {
    const mine = (opening = {});
    const patience = setTimeout(() => mine === opening && (part("status").textContent = waiting()), 150);
    const found = await ask(wanted);
    const step = found.steps && Math.max(0, Math.min(found.steps, turned(found, found.time ?? time) || 0));
    const moment = found.steps ? await ask(wanted, { step }) : found.fault;
    clearTimeout(patience);
    if (mine !== opening) return;
    for (const line of part("app").querySelectorAll("[role=alert]")) line.textContent = "";
    part("status").textContent = found.remark ?? "";
    if (found.error) return void (alert.textContent = found.error);

    const travels = String(view?.frame) === String(found.frame);
    [state, view] = [{ ...wanted }, found];
    delete state.step;
    part("pair").hidden = part("theorem").firstElementChild.hidden = part("tools").disabled = false;
    const fetch = (k) => found.fault ?? ask(wanted, { step: k });
    film.load({ last: view.steps, heat: view.heat, fetch, draw: show }, step, moment, travels);
    part("shape-name").textContent = view.shape;
    part("count").textContent = view.count;
    part("noun").textContent = view.count === "1" ? "tableau" : "tableaux";
    part("text").value = view.texts[view.start] ?? view.texts.balanced ?? view.texts.standard;
    part("shape").value = view.parts.join(", ");
    part("r").value = state.r ?? "";
    part("copy").disabled = !view.latex;
    showRoute();
    return true;
  }

  function show(moment) {
    if (film.now) part("modes").elements.mode.value = "point"; // the tableau is changed at the start only
    views.show(state, view, moment.error ? { sentence: moment.error, links: [] } : moment);
  }

  function showRoute() {
    part("start").value = view?.start ?? "balanced";
    part("padded").checked = state?.r !== undefined;
  }

  function address() {
    const ticked = labels.filter((box) => box.checked).map((box) => [box.name, 1]);
    const time = film.now ? [["time", turned(view, film.now)]] : [];
    return `#${new URLSearchParams([...Object.entries(state), ...time, ...ticked])}`;
  }

  function remember() {
    if (view && part("app").offsetParent) history.replaceState(history.state, "", address());
    part("undo").ariaDisabled = !history.state?.undo;
  }

  async function go(wanted, near) {
    const alert = near?.querySelector("[role=alert]") ?? part("error");
    remember();
    clearTimeout(remembering);
    const before = location.hash;
    if (!(await open(wanted, undefined, alert))) return showRoute();
    if (part("app").offsetParent && address() !== before) history.pushState({ undo: true }, "", address());
    remember();
    if (near) part("theorem").scrollIntoView({ block: "nearest" });
  }

  // The direction and the route outlive a change of tableau. A chosen r may not fit a new shape.
  const settings = (r = "") => ({ ...(view?.start === "standard" && { start: "standard" }), ...(state?.r !== undefined && { r }) });
  const draw = (shape, near) => go({ shape, seed: seed({}), ...settings() }, near);

  function swap(x, y) {
    go({ tableau: BstlibBoard.text(BstlibBoard.swapped(view.balanced.rows, x, y)), ...settings(state.r), swapped: "1" });
  }

  function changeRoute() {
    if (!view) return;
    const start = part("start").value;
    const lone = view.texts.balanced ? { tableau: view.texts.balanced, swapped: "1" } : { tableau: view.texts.standard };
    const given = state.shape ? { shape: state.shape, seed: state.seed ?? "0" } : view.fault ? lone : { tableau: view.texts[start] };
    go({ ...given, ...(start === "standard" && { start }), ...(part("padded").checked && { r: part("r").value }) }, part("route"));
  }

  async function copy(text, what) {
    const told = await navigator.clipboard?.writeText(text).then(() => `Copied the ${what}.`, () => {});
    part("copied").textContent = told ?? `The browser refused. Copy this by hand: ${text}`;
  }

  part("app").onsubmit = (event) => event.preventDefault();
  part("own").onsubmit = () => void go({ tableau: part("text").value, ...settings() }, part("own"));
  part("any").onsubmit = () => void draw(part("shape").value, part("any"));
  part("route").onchange = (event) => ((part("padded").checked ||= event.target === part("r")), changeRoute());
  part("presets").onclick = ({ target }) => void (target.value && draw(target.value, part("presets")));
  part("shuffle").onclick = () => go({ shape: JSON.stringify(view.parts), seed: seed(view), ...settings(state.r) });
  part("undo").onclick = () => void (history.state?.undo && history.back());
  part("modes").onchange = () => film.choose(0);
  part("labels").onchange = () => (views.draw(), remember());
  part("copy").onclick = () => copy(view.latex, "LaTeX");
  part("share").onclick = () => (remember(), copy(location.href, "link"));
  part("film").addEventListener("chosen", () => {
    clearTimeout(remembering); // browsers limit how often the address may change
    remembering = setTimeout(remember, 200);
  });

  window.bstlibSandbox = async (link) => {
    bstlibAnswers.startPython();
    clearTimeout(remembering);
    const wanted = Object.fromEntries(names.filter((name) => link.has(name)).map((name) => [name, link.get(name)]));
    if (view && link.has("sandbox")) return remember();
    for (const box of labels) box.checked = link.has(box.name);
    const given = wanted.tableau || wanted.shape ? wanted : { ...wanted, ...example };
    const opened = await open(given, Number.parseInt(link.get("time"), 10), part("error"));
    part("undo").ariaDisabled = !history.state?.undo;
    if (opened || !part("error").textContent) return;
    const reason = part("error").textContent;
    if (!(await open(example, undefined, part("error")))) return;
    part("error").textContent = `This link does not open, so the paper's example is shown. The reason: ${reason}`;
    part("text").value = wanted.tableau ?? part("text").value;
  };
});
