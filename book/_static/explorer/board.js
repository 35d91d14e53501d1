// A tableau on the page: numbered cells, or a heat map. route.py describes what it is given.
"use strict";

window.BstlibBoard = class {
  // From early to late. These are stops of magma, the scale of the book's plots.
  static STOPS = [[0, 0, 4], [81, 18, 124], [183, 55, 121], [252, 137, 97], [252, 253, 191]];

  static colour(fraction) {
    const place = fraction * (this.STOPS.length - 1);
    const k = Math.min(Math.floor(place), this.STOPS.length - 2);
    return this.STOPS[k].map((low, c) => Math.round(low + (this.STOPS[k + 1][c] - low) * (place - k)));
  }

  static swapped = (rows, x, y) => rows.map((row) => row.map((z) => (z === x ? y : z === y ? x : z)));
  static text = (rows) => rows.map((row) => row.join(" ")).join(" / ");

  // `point` and `press` get the time of a cell, and the cell.
  constructor(element, name, { point, press = point } = {}) {
    Object.assign(this, { element, name, point, press, cursor: [] });
    element.addEventListener("keydown", (event) => this.onKey(event));
    element.addEventListener("pointerleave", (event) => event.pointerType === "mouse" && point?.());
  }

  at(rows, [i, j]) {
    return rows?.[i - 1]?.[j - i + this.look.frame.length];
  }

  time(cell) {
    return this.at(this.look.rows, cell) === undefined ? undefined : this.at(this.look.times ?? this.look.rows, cell);
  }

  *cells() {
    const { frame } = this.look;
    for (const [above, part] of frame.entries()) for (let k = 0; k < part; k++) yield [above + 1, above + 1 - frame.length + k];
  }

  // The `frame` is the shape that the rows may grow to. `marks(time, cell)` gives classes.
  draw(look) {
    this.look = { marks: () => ({}), fills: [], hook: [], reshapings: [], known: [-Infinity, Infinity], ...look };
    if (this.time(this.cursor) === undefined) this.cursor = [1, 1 - look.frame.length];
    this.element.style.setProperty("--columns", look.frame[0] + Boolean(look.axes) / 2 + (this.look.reshapings.length > 0));
    if (look.heat) this.paint();
    else this.number();
  }

  isPale(time) {
    return time < this.look.known[0] || time > this.look.known[1];
  }

  // Elements are kept from one drawing to the next, so that focus and taps are not lost.
  number() {
    const { look, element } = this;
    const d = look.frame.length;
    const old = new Map([...element.children].map((box) => [box.dataset.key, box]));
    const filled = look.lit || look.hook.length ? look.hook.map((cell) => [cell, "yellow"]) : look.fills;
    const fills = new Map(filled.map(([cell, fill]) => [String(cell), fill]));
    const changes = new Map(look.reshapings.map((change) => [String(change.cell), change.add ? "+" : "−"]));
    const place = (tag, cell, className, textContent) => {
      const key = `${tag} ${cell}`;
      const box = old.get(key) ?? element.appendChild(document.createElement(tag));
      old.delete(key);
      box.dataset.key = key;
      box.style.gridArea = `${cell[0] + 1} / ${cell[1] + d + 1}`;
      return Object.assign(box, { className }, textContent !== undefined && { textContent });
    };
    const button = (cell, text, label, note = "") => {
      const box = Object.assign(place("button", cell, fills.get(String(cell)) ?? ""), { type: "button" });
      if (!box.firstChild) box.append(document.createElement("b"), " ", document.createElement("small"));
      [box.firstChild.textContent, box.lastChild.textContent] = [text, note];
      box.ariaLabel = `${[text, note, label].filter((x) => x !== "").join(" ")} cell (${cell.join(", ")}) of the ${this.name}`;
      box.onpointerenter = (event) => event.pointerType === "mouse" && this.point(this.time(cell), cell);
      box.onfocus = () => box.matches(":focus-visible") && this.point(this.time(cell), cell);
      box.onclick = () => this.press(this.time(cell), (this.cursor = cell));
      delete box.firstChild.dataset.letter;
      return box;
    };

    for (const cell of this.cells()) {
      const [entry, time] = [this.at(look.rows, cell), this.time(cell)];
      if (changes.has(String(cell))) continue;
      if (entry === undefined) {
        place("span", cell, `empty ${fills.get(String(cell)) ?? ""}`, "");
        continue;
      }
      const box = button(cell, entry, "in", this.at(look.notes, cell));
      box.firstChild.dataset.letter = this.at(look.names, cell) ?? `${this.name} ${entry}`;
      box.tabIndex = String(cell) === String(this.cursor) ? 0 : -1;
      const marks = { pale: this.isPale(time), ...look.marks(time, cell) };
      box.classList.add(...Object.keys(marks).filter((name) => marks[name]));
    }
    for (const { cell, add } of look.reshapings) {
      Object.assign(button(cell, changes.get(String(cell)), add ? "Add" : "Remove"), { className: "change", tabIndex: 0 });
    }
    for (const [i, j] of look.hook) if (j === i - d - 1) place("span", [i, j], "empty yellow", this.at(look.rows, [i, 0]));
    if (look.axes) {
      for (let i = 1; i <= d; i++) place("i", [i, -d], "", i);
      for (let j = 1 - d; j <= look.frame[0] - d; j++) place("i", [0, j], "", String(j).replace("-", "−"));
    }
    old.forEach((box) => box.remove());
  }

  // Scroll a wide board sideways, and leave the page where it is.
  reveal(selector) {
    const box = this.element.querySelector(selector);
    if (box) this.element.scrollLeft = box.offsetLeft + (box.offsetWidth - this.element.clientWidth) / 2;
  }

  paint() {
    const { look, element } = this;
    const [d, width] = [look.frame.length, look.frame[0]];
    let canvas = element.querySelector("canvas");
    if (!canvas) {
      element.replaceChildren((canvas = document.createElement("canvas")));
      Object.assign(canvas, { role: "img", ariaLabel: `A heat map of the ${this.name}` }, this.point && { tabIndex: 0 });
      canvas.onpointermove = canvas.onclick = (event) => {
        const frame = canvas.getBoundingClientRect();
        const i = 1 + Math.floor(((event.clientY - frame.top) / frame.height) * canvas.height);
        const cell = [i, 1 - canvas.height + Math.floor(((event.clientX - frame.left) / frame.width) * canvas.width)];
        if (this.time(cell)) (event.type === "click" ? this.press : this.point)?.(this.time(cell), (this.cursor = cell));
      };
    }
    Object.assign(canvas, { width, height: d });
    canvas.style.setProperty("--ratio", Math.min(width / d, 6)); // or a thin shape would vanish
    const image = new ImageData(width, d);
    const set = ([i, j], pixel) => j > -d && image.data.set(pixel, 4 * ((i - 1) * width + j + d - 1));
    const top = look.rows.reduce((most, row) => row.reduce((a, b) => Math.max(a, b), most), 1);
    const lit = [];
    for (const cell of this.cells()) {
      const [entry, time] = [this.at(look.rows, cell), this.time(cell)];
      if (entry === undefined) set(cell, [133, 133, 133, 30]);
      else set(cell, [...BstlibBoard.colour(entry / top), this.isPale(time) ? 45 : 255]);
      if (time && time === look.lit) lit.push(cell);
    }
    for (const cell of look.hook) set(cell, [40, 220, 230, 255]);
    canvas.getContext("2d").putImageData(image, 0, 0);
    // One pixel could not be found, so it gets a ring.
    element.querySelector("span")?.remove();
    for (const [i, j] of lit) {
      const [left, high] = [canvas.offsetLeft + (canvas.offsetWidth * (j + d - 0.5)) / width, canvas.offsetTop + (canvas.offsetHeight * (i - 0.5)) / d];
      element.append(Object.assign(document.createElement("span"), { className: "lit", style: `left: ${left}px; top: ${high}px` }));
    }
  }

  onKey(event) {
    const step = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] }[event.key];
    if (event.key === "Enter" && event.target.matches("canvas")) this.press(this.time(this.cursor), this.cursor);
    if (!step || event.altKey || event.metaKey) return;
    event.preventDefault();
    const next = this.cursor.map((x, k) => x + step[k]);
    if (this.time(next) === undefined) return;
    this.cursor = next;
    this.element.querySelector(`[data-key="button ${next}"]`)?.focus();
    this.point(this.time(next), next);
  }
};
