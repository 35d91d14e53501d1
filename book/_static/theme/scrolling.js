// What is too wide for the page scrolls by itself, and then a keyboard must be able to reach it.
"use strict";

document.addEventListener("DOMContentLoaded", () => {
  const observer = new ResizeObserver((changes) => {
    for (const { target } of changes) {
      if (target.scrollWidth > target.clientWidth) target.tabIndex = 0;
      else target.removeAttribute("tabindex");
    }
  });
  document.querySelectorAll("article :is(pre, table, div.math, .graph)").forEach((box) => observer.observe(box));
});
