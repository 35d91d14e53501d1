// Show a term's definition, or a statement, beside a link to it. previews.py puts them in the page.
"use strict";

document.addEventListener("DOMContentLoaded", () => {
  const DELAY_MS = 200;
  const card = Object.assign(document.createElement("aside"), { id: "preview", popover: "auto", ariaLabel: "Preview" });
  let timer;
  let shown; // the link whose preview is open

  const contentOf = (link) => document.getElementById(`preview-${link.getAttribute("href").split("#")[1]}`)?.content;
  const later = (action) => (clearTimeout(timer), (timer = setTimeout(action, DELAY_MS)));

  function show(link) {
    hide();
    const onwards = Object.assign(document.createElement("a"), { href: link.getAttribute("href"), textContent: "Go to its page" });
    onwards.tabIndex = -1; // for a keyboard, the link itself does that
    onwards.onclick = hide;
    card.replaceChildren(contentOf(link).cloneNode(true), onwards);
    window.MathJax?.typesetPromise?.([card]); // if the build could not set the formulas
    (shown = link).setAttribute("aria-describedby", card.id);
    card.showPopover();

    // Under the link if there is room, and never over it.
    const { top, bottom, left } = link.getBoundingClientRect();
    const below = innerHeight - bottom - 12;
    card.style.maxHeight = `${Math.max(below, top - 12)}px`;
    const y = card.offsetHeight <= below + 1 ? bottom + 4 : top - 4 - card.offsetHeight;
    const x = Math.max(6, Math.min(left - 40, document.documentElement.clientWidth - card.offsetWidth - 6));
    Object.assign(card.style, { left: `${x + scrollX}px`, top: `${y + scrollY}px` });
  }

  function hide() {
    clearTimeout(timer);
    shown?.removeAttribute("aria-describedby");
    if (card.matches(":popover-open")) card.hidePopover();
  }

  const byMouse = (action) => (event) => event.pointerType === "mouse" && action();
  document.body.append(card);
  card.onpointerenter = () => clearTimeout(timer);
  card.onpointerleave = byMouse(() => later(hide));
  for (const link of [...document.querySelectorAll("article a[href*='#']:not(.headerlink)")].filter(contentOf)) {
    let touched = false;
    link.onpointerenter = byMouse(() => later(() => show(link)));
    link.onpointerleave = card.onpointerleave;
    link.onpointerdown = (event) => (touched = event.pointerType !== "mouse");
    link.addEventListener("focus", () => link.matches(":focus-visible") && show(link));
    link.addEventListener("blur", () => card.matches(":hover") || touched || hide());
    link.onclick = (event) => {
      if (!touched || !event.detail) return hide();
      event.preventDefault(); // a finger cannot hover, so a tap stays in the proof
      show(link);
    };
  }
});
