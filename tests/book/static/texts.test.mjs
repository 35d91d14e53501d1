import assert from "node:assert/strict";
import { test } from "node:test";
import { loaded, storedBy } from "./scripts.mjs";

const Texts = loaded(["explorer/texts.js"], "BstlibTexts");

function made(content = null) {
  return new Texts((text) => (content = text ?? content));
}

test("typing leaves no trail, and takes nothing from another tab", () => {
  const texts = made();
  texts.keep("tableau", "1");
  texts.keep("tableau", "x");
  texts.keep("tableau", "1 2", "1");
  assert.deepEqual(texts.missingFrom({ tableau: "1 2" }), [{ name: "tableau", text: "x" }]);
  texts.keep("tableau", "", "1 2");
  assert.deepEqual([texts.newest("tableau"), texts.newest("shape")], ["x", undefined]);
});

test("what version 1.3.0 stored opens", () => {
  const texts = made(storedBy("1.3.0")["bstlib-draft-1:/explorer.html"]);
  assert.deepEqual([texts.newest("tableau"), texts.newest("shape")], ["2 3 / 1", "4,2"]);
});

test("what is no list of texts counts as none", () => {
  for (const content of ["{", "7", "[null, {}]"]) assert.deepEqual(made(content).all, []);
});
