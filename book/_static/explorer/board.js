// A tableau on the page: numbered cells if it is small, and a heat map if not.
"use strict";

window.BstlibBoard = class {
  // From early to late. These are stops of magma, the scale of the book's plots.
  static STOPS = [[0, 0, 4], [81, 18, 124], [183, 55, 121], [252, 137, 97], [252, 253, 191]];

  static colour(fraction) {
    const place = fraction * (this.STOPS.length - 1);
    const k = Math.min(Math.floor(place), this.STOPS.length - 2);
    return this.STOPS[k].map((low, c) => Math.round(low + (this.STOPS[k + 1][c] - low) * (place - k)));
  }

  constructor(element, name, { point = () => {}, press = () => {} } = {}) {
    Object.assign(this, { element, name, point, press, rows: [], cursor: undefined });
    element.addEventListener("keydown", (event) => this.onKey(event));
  }

  entry([i, j]) {
    return this.rows[i - 1]?.[j - i + this.rows.length];
  }

  cellOf(entry) {
    const i = this.rows.findIndex((row) => row.includes(entry)) + 1;
    return i ? [i, this.rows[i - 1].indexOf(entry) + i - this.rows.length] : undefined;
  }

  // `look` has: `shown(entry)`, `current` (an entry), and lists of cells `hook`, `chosen`,
  // `failing` and `reshapings`.
  draw(rows, look = {}) {
    this.rows = rows;
    this.look = { shown: () => true, hook: [], chosen: [], failing: [], reshapings: [], ...look };
    this.top = rows.reduce((most, row) => row.reduce((a, b) => Math.max(a, b), most), 1);
    if (!this.cursor || this.entry(this.cursor) === undefined) this.cursor = [1, 1 - rows.length];
    const size = rows.reduce((sum, row) => sum + row.length, 0);
    if (size > 150 || rows[0]?.length > 20) this.paint();
    else this.number();
  }

  shade(entry) {
    return this.constructor.colour(this.top > 1 ? Math.max(entry - 1, 0) / (this.top - 1) : 0.5);
  }

  // Elements are kept from one drawing to the next, so that focus and taps are not lost.
  number() {
    const { rows, look, element } = this;
    const d = rows.length;
    const old = new Map([...element.querySelectorAll("[data-key]")].map((box) => [box.dataset.key, box]));
    element.querySelector("canvas")?.remove();
    const has = (cells, cell) => cells.some((other) => String(other) === String(cell));
    const place = (tag, cell) => {
      const key = `${tag} ${cell}`;
      const box = old.get(key) ?? element.appendChild(document.createElement(tag));
      old.delete(key);
      box.dataset.key = key;
      box.style.cssText = `grid-area: ${cell[0]} / ${cell[1] + d + 1}`;
      return box;
    };
    const button = (cell, text, label) => {
      const box = Object.assign(place("button", cell), { type: "button", textContent: text, className: "" });
      box.setAttribute("aria-label", `${label} cell (${cell.join(", ")}) of the ${this.name}`);
      box.onpointerenter = (event) => event.pointerType === "mouse" && this.point(cell);
      box.onfocus = () => this.point(cell);
      box.onclick = () => this.press((this.cursor = cell));
      return box;
    };

    rows.forEach((row, above) => {
      const extra = [above + 1, above - d];
      if (has(look.hook, extra)) {
        Object.assign(place("span", extra), { textContent: this.entry([above + 1, 0]), className: "extra" });
      }
      row.forEach((entry, k) => {
        const cell = [above + 1, above + 1 - d + k];
        const removable = look.reshapings.some((change) => String(change.cell) === String(cell));
        const box = button(cell, removable ? "−" : entry, removable ? "Remove" : `${entry}, in`);
        const [r, g, b] = this.shade(entry);
        box.style.setProperty("--shade", `rgb(${r} ${g} ${b})`);
        box.style.setProperty("--entry", 0.3 * r + 0.59 * g + 0.11 * b > 125 ? "black" : "white");
        box.tabIndex = removable || String(cell) === String(this.cursor) ? 0 : -1;
        box.classList.toggle("later", !look.shown(entry) && !has(look.hook, cell));
        box.classList.toggle("current", entry === look.current);
        box.classList.toggle("outside", look.hook.length > 0 && !has(look.hook, cell));
        for (const mark of ["chosen", "failing"]) box.classList.toggle(mark, has(look[mark], cell));
      });
    });
    for (const { cell } of look.reshapings.filter((change) => change.add)) {
      Object.assign(button(cell, "+", "Add"), { className: "ghost", tabIndex: 0 });
    }
    old.forEach((box) => box.remove());
    element.style.setProperty("--columns", (rows[0]?.length ?? 0) + 1 + (look.reshapings.length > 0));
    element.style.setProperty("--rows", d);
  }

  paint() {
    const { rows, look, element } = this;
    const [d, width] = [rows.length, rows[0].length];
    let canvas = element.querySelector("canvas");
    if (!canvas) {
      element.replaceChildren((canvas = document.createElement("canvas")));
      Object.assign(canvas, { tabIndex: 0, role: "img", ariaLabel: `A heat map of the ${this.name}` });
      canvas.onpointermove = canvas.onclick = (event) => {
        const frame = canvas.getBoundingClientRect();
        const i = 1 + Math.floor(((event.clientY - frame.top) / frame.height) * canvas.height);
        const cell = [i, 1 - canvas.height + Math.floor(((event.clientX - frame.left) / frame.width) * canvas.width)];
        if (this.entry(cell) !== undefined) (event.type === "click" ? this.press : this.point)((this.cursor = cell));
      };
    }
    Object.assign(canvas, { width, height: d });
    canvas.style.setProperty("--ratio", Math.min(width / d, 6)); // or a thin shape would vanish
    const image = new ImageData(width, d);
    const set = ([i, j], pixel) => j > -d && j + d <= width && image.data.set(pixel, 4 * ((i - 1) * width + j + d - 1));
    rows.forEach((row, above) =>
      row.forEach((entry, k) => set([above + 1, above + 1 - d + k], [...this.shade(entry), look.shown(entry) ? 255 : 45])),
    );
    for (const cell of [...look.hook, ...look.chosen]) set(cell, [255, 32, 32, 255]);
    canvas.getContext("2d").putImageData(image, 0, 0);
  }

  onKey(event) {
    const step = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] }[event.key];
    if (event.key === "Enter" && event.target.matches("canvas")) this.press(this.cursor);
    if (!step || event.altKey || event.metaKey) return;
    event.preventDefault();
    event.stopPropagation();
    const next = this.cursor.map((x, k) => x + step[k]);
    if (this.entry(next) === undefined) return;
    this.cursor = next;
    this.element.querySelector(`[data-key="button ${next}"]`)?.focus();
    this.point(next);
  }
};
