// The reader's two choices: light or dark, and code or none. They apply before the page is drawn.
"use strict";

(() => {
  const root = document.documentElement;

  // Where storage is blocked, a choice lasts for one page.
  function remembered(key, value) {
    try {
      return value ? localStorage.setItem(key, value) : localStorage.getItem(key);
    } catch {}
  }

  root.dataset.theme = remembered("mode") ?? "auto";
  root.classList.toggle("no-code", remembered("bstlib-hide-code") === "yes");

  document.addEventListener("DOMContentLoaded", () => {
    document.getElementById("mode-switch").onclick = () => {
      const [system, other] = matchMedia("(prefers-color-scheme: dark)").matches ? ["dark", "light"] : ["light", "dark"];
      remembered("mode", (root.dataset.theme = ["auto", system].includes(root.dataset.theme) ? other : "auto"));
    };
    const hide = document.getElementById("code-switch")?.control;
    if (!hide) return;
    hide.checked = root.matches(".no-code");
    hide.onchange = () => remembered("bstlib-hide-code", root.classList.toggle("no-code", hide.checked) ? "yes" : "no");
  });
})();
