// What is wrong with the page as it is rendered; all zero or empty if nothing is.
() => {
  const all = (selector) => [...document.querySelectorAll(selector)];
  const width = document.documentElement.clientWidth;
  const scrolls = (node) => node.tagName !== "ARTICLE" && (
    /auto|scroll|hidden/.test(getComputedStyle(node).overflowX) || scrolls(node.parentElement));
  const prose = document.querySelector("article").cloneNode(true);
  prose.querySelectorAll("pre, code, mjx-container, textarea").forEach((node) => node.remove());
  return {
    overflow: Math.max(0, document.documentElement.scrollWidth - width),
    cut_off: all("article *").filter((node) => !node.closest("mjx-container") &&
      node.getBoundingClientRect().right > width + 1 && !scrolls(node)).length,
    unrendered: all(".math").filter((node) => !node.querySelector("mjx-container")).length,
    tex_errors: all("mjx-merror, mjx-mtext[style*='red']").length,
    raw_markup: prose.textContent.match(/\$|\\[a-z(]|:::|\*\*|`/g)?.join(" ") ?? "",
    no_alt: all("article svg:not([aria-label]):not(.icon), article img").filter(
      (node) => !node.closest("button") && !/ /.test(node.alt ?? "")).length,
  };
}
