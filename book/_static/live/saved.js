// A reader's edits, kept in the browser. Each is filed under the code that it replaces, so
// a later edition of the page never takes it for an edit of something else.
"use strict";

window.bstlibSaved = (() => {
  const KEY = `bstlib-edits:${location.pathname.replace(/index\.html$/, "")}`;
  const nameOf = (cell, k) => cell.original || `exercise ${k}`;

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
        if (typeof edits[nameOf(cell, k)] === "string") cell.source = edits[nameOf(cell, k)];
        cell.saved = cell.source;
      });
    },

    // Returns whether the edits will survive a reload.
    save(cells) {
      const edits = stored();
      cells.forEach((cell, k) => {
        // Another tab may have edited the other cells.
        if (cell.saved !== cell.source) edits[nameOf(cell, k)] = cell.edited ? cell.source : undefined;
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
