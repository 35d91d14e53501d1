// Sphinx's weights, but a reader who searches for words wants the chapters first.
var Scorer = {
  score: ([docname, , , , score]) => {
    const query = new URLSearchParams(location.search).get("q") ?? "";
    if (query.includes("_")) return score; // the name of a function
    if (docname === "reference/glossary") return score + 100;
    if (docname.startsWith("reference/")) return score - 200;
    return /^[2-5]-/.test(docname) ? score + 3 : score;
  },
  objNameMatch: 11,
  objPartialMatch: 6,
  objPrio: { 0: 15, 1: 5, 2: -5 },
  objPrioDefault: 0,
  title: 15,
  partialTitle: 7,
  term: 5,
  partialTerm: 2,
};

// Snippets come from the prose, and not from the theme's menu, code or figures.
document.addEventListener("DOMContentLoaded", () => {
  if (typeof Search === "undefined") return;
  Search.htmlToText = (html, anchor) => {
    const article = new DOMParser().parseFromString(html, "text/html").querySelector("article");
    const noise = "h1, .headerlink, .notebook-link, .fold.code, .cell_input, svg, script";
    article.querySelectorAll(noise).forEach((node) => node.remove());
    for (const formula of article.querySelectorAll(".math")) {
      const tex = formula.textContent.trim().slice(2, -2).replaceAll("\\lambda", "λ");
      formula.textContent = /[\\{^_]/.test(tex) ? "…" : tex;
    }
    const target = anchor ? article.querySelector(`[id="${CSS.escape(anchor.slice(1))}"]`) : null;
    return (target?.matches("dt") ? target.nextElementSibling : target || article).textContent;
  };
});
