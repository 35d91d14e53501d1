// Set formulas with MathJax. Reads [[tex, display], ...], and writes {html: [...], css}.
"use strict";

const folder = process.argv[2];
const formulas = JSON.parse(require("node:fs").readFileSync(0, "utf8"));

require(`${folder}/node-main.js`)
  .init({
    loader: { load: ["input/tex", "output/chtml", "a11y/assistive-mml"], paths: { mathjax: folder } },
    tex: {
      packages: { "[-]": ["noundefined", "autoload", "require"] },
      formatError: (_, error) => { throw new Error(error.message); },
    },
    chtml: { adaptiveCSS: false, fontURL: "mathjax/output/chtml/fonts/woff-v2" },
  })
  .then((mathjax) => {
    const { adaptor } = mathjax.startup;
    const html = formulas.map(([tex, display]) => {
      try {
        return adaptor.outerHTML(mathjax.tex2chtml(tex, { display }));
      } catch (error) {
        throw new Error(`cannot set the formula ${tex}: ${error.message}`);
      }
    });
    process.stdout.write(JSON.stringify({ html, css: adaptor.textContent(mathjax.chtmlStylesheet()) }));
  })
  .catch((error) => (console.error(error.message), process.exit(1)));
