// One cell in the page: its code, its buttons and its output. live.js decides when it runs.
"use strict";

window.BstlibCell = (() => {
  const python = window.bstlibPython;
  const make = (tag, properties = {}) => Object.assign(document.createElement(tag), properties);

  function rendered(kind, text, sanitize) {
    if (kind === "html") {
      const output = make("div", { className: "output text_html", innerHTML: sanitize(text) });
      window.bstlibPlayer.start(output);
      return output;
    }
    if (kind === "failed") return make("div", { className: "verdict failed", innerHTML: sanitize(text) });
    if (kind === "passed") return make("p", { className: "verdict", textContent: text });
    if (kind === "remark") return make("p", { className: "live-remark", textContent: text });
    if (kind === "latex") {
      return make("div", { className: "output math", textContent: `\\(${text.replace(/^\$+|\$+$/g, "")}\\)` });
    }
    return make("pre", { className: `output live-${kind}`, textContent: text });
  }

  return class Cell {
    // `page` is told of each press and each change: run(cell), stop(), changed(), reset(cells).
    constructor(box, { kind, original, needs }, page) {
      Object.assign(this, { box, kind, original, needs, page, source: original });
      this.input = box.querySelector(".cell_input");
      this.code = this.input.querySelector("[class*='highlight-']");
      this.output = box.querySelector(":scope > .cell_output");
      if (!this.output) this.input.after((this.output = make("div", { className: "cell_output" })));
      this.built = [...this.output.childNodes];

      const bar = make("div", { className: "live-bar" });
      const button = (textContent, onclick, hidden) =>
        bar.appendChild(make("button", { type: "button", textContent, onclick, hidden }));
      this.runButton = button("Run", () => this.press());
      button("Edit", () => this.edit(), kind === "exercise");
      this.resetButton = button("Reset", () => (page.reset([this]), this.runButton.focus()), true);
      this.status = bar.appendChild(make("span", { role: "status" }));
      // In a fold the bar comes first, near the figure and the input that a reader changes.
      if (this.input.parentElement.matches("details.source")) this.input.before(bar);
      else box.append(bar);
    }

    get edited() {
      return this.source !== this.original;
    }

    get failed() {
      return Boolean(this.output.querySelector(".failed, .live-error"));
    }

    press() {
      if (this.running) this.page.stop();
      else if (this.kind === "exercise" && !this.editor) this.edit();
      else this.page.run(this);
    }

    async edit(focus = true) {
      const pressed = document.activeElement; // the reader may move on while the editor loads
      try {
        if (python.unavailable) throw new Error(python.unavailable);
        const { editor } = await python.editor().catch(() => Promise.reject(new Error("The editor could not be loaded.")));
        const typed = (source) => ((this.source = source), (this.message = ""), this.page.changed());
        this.editor ??= editor(this.input, this.source, () => this.page.run(this), typed);
        if (this.code) this.code.hidden = true;
        this.input.closest("details")?.setAttribute("open", "");
        if (focus && document.activeElement === pressed) this.editor.focus();
      } catch (error) {
        this.message = error.message;
      }
      this.page.changed();
    }

    restore() {
      this.editor?.destroy();
      Object.assign(this, { editor: undefined, source: this.original, message: "" });
      if (this.code) this.code.hidden = false;
    }

    append(kind, text, sanitize) {
      const last = this.output.lastChild;
      if (kind === "stream" && last?.matches(".live-stream")) last.append(text);
      else this.output.append(rendered(kind, text, sanitize));
    }

    // Bring the buttons and the words into line with the state.
    draw(stale, waiting) {
      this.box.classList.toggle("stale", stale);
      this.box.classList.toggle("edited", this.edited);
      const idle = this.kind === "exercise" && !this.editor ? "Try it in Python" : "Run";
      this.runButton.textContent = this.running ? "Stop" : idle;
      this.resetButton.hidden = !this.editor && !this.edited;
      const hint = this.editor ? "Shift+Enter runs. Escape, then Tab, leaves the editor." : "";
      const state = waiting ? "Waiting…" : stale && !this.editor ? "Out of date." : "";
      const words = this.running ? this.message : state || this.message || hint;
      if (this.status.textContent !== words) this.status.textContent = words;
    }
  };
})();
