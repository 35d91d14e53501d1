// A reader's edits, kept in the browser. Each is filed under the code that it replaces, so
// a later edition of the page never takes it for an edit of something else.
"use strict";

window.bstlibSaved = (() => {
  const KEY = `bstlib-edits:${location.pathname.replace(/index\.html$/, "")}`;
  const withoutDocstrings = (code) => code.replace(/^ *r?"""[^]*?"""\n/gm, "");

  // Code whose docstrings have changed since the edit is still the same code.
  function nameOf(cell, k, edits) {
    const name = cell.original || `exercise ${k}`;
    const same = (other) => withoutDocstrings(other) === withoutDocstrings(name);
    return [...Object.keys(edits), name].find(same);
  }

  function stored() {
    try {
      return { ...JSON.parse(localStorage.getItem(KEY)) };
    } catch {
      return {};
    }
  }

  return {
    load(cells) {
      const edits = stored();
      cells.forEach((cell, k) => {
        const edit = edits[nameOf(cell, k, edits)];
        if (typeof edit === "string") cell.source = edit;
        cell.saved = cell.source;
      });
    },

    // Returns whether the edits will survive a reload.
    save(cells) {
      const edits = stored();
      cells.forEach((cell, k) => {
        // Another tab may have edited the other cells.
        if (cell.saved !== cell.source) edits[nameOf(cell, k, edits)] = cell.edited ? cell.source : undefined;
      });
      try {
        const text = JSON.stringify(edits);
        if (text === "{}") localStorage.removeItem(KEY);
        else localStorage.setItem(KEY, text);
        for (const cell of cells) cell.saved = cell.source;
        return true;
      } catch {
        return false;
      }
    },
  };
})();
