// The switch that hides all code. It is applied before the page is drawn.
"use strict";

(() => {
  const KEY = "bstlib-hide-code";
  const apply = (hidden) => document.documentElement.classList.toggle("no-code", hidden);

  function remembered() {
    try {
      return localStorage.getItem(KEY) === "yes";
    } catch {
      return false; // storage is blocked, so the choice lasts for one page
    }
  }

  apply(remembered());
  document.addEventListener("DOMContentLoaded", () => {
    const label = document.getElementById("code-switch");
    if (!label) return apply(false); // a reference page is about code
    label.hidden = false;
    label.control.checked = remembered();
    label.control.addEventListener("change", () => {
      apply(label.control.checked);
      try {
        localStorage.setItem(KEY, label.control.checked ? "yes" : "no");
      } catch {}
    });
  });
})();
