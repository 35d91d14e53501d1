import assert from "node:assert/strict";
import { test } from "node:test";
import { loaded, storedBy } from "./scripts.mjs";

const Saved = loaded(["live/earlier.js", "live/saved.js"], "BstlibSaved");
const RELEASED = storedBy("1.2.0");
const HOOK = { original: 'def hook(shape, cell):\n    """The hook."""\n    return arm + leg' };
const exercise = (name) => ({ original: "", name: `exercise-${name}` });

class Storage extends Map {
  isFull = false;
  get length() {
    return this.size;
  }
  key = (k) => [...this.keys()][k];
  getItem = (key) => this.get(key) ?? null;
  removeItem = (key) => this.delete(key);
  setItem(key, value) {
    if (this.isFull) throw new Error("QuotaExceededError");
    this.set(key, value);
  }
}

function opened(storage, cells, names = ["2-preliminaries/exercises"], exercises = ["exercise-long-list"]) {
  const saved = new Saved(() => storage, "/", { names, exercises, cells });
  return Object.assign(saved, { texts: cells.map((_, k) => saved.load(k)) });
}

const offered = (saved) => saved.offers.map(({ text }) => text);

test("an answer follows its exercise to another place, and to another page", () => {
  const storage = new Storage();
  opened(storage, [exercise("long-list")]).save(0, "mine");
  assert.deepEqual(opened(storage, [exercise("new"), exercise("long-list")]).texts, [undefined, "mine"]);
  assert.deepEqual(offered(opened(storage, [exercise("new")])), []);
  assert.deepEqual(opened(storage, [exercise("long-list")], ["6-beyond/exercises"]).texts, ["mine"]);
});

test("an answer to an exercise that has left the book is offered on its page", () => {
  const storage = new Storage();
  opened(storage, [exercise("gone")]).save(0, "mine");
  assert.deepEqual(offered(opened(storage, [exercise("long-list")])), ["mine"]);
  assert.deepEqual(offered(opened(storage, [HOOK], ["2-preliminaries/hooks"])), []);
});

test("an edit outlives a new docstring and a new name of its page", () => {
  const storage = new Storage();
  opened(storage, [HOOK], ["old"]).save(0, "mine");
  const reworded = { original: HOOK.original.replace("The hook.", "Its hook.") };
  assert.deepEqual(opened(storage, [reworded], ["new", "old"]).texts, ["mine"]);
  assert.deepEqual(opened(storage, [HOOK], ["another"]).texts, [undefined]);
});

test("an edit of code that has changed is offered for the likeliest cell, and is news once", () => {
  const storage = new Storage();
  opened(storage, [HOOK]).save(0, "mine");
  const cells = [{ original: "def rank(shape): return 1" }, { original: `${HOOK.original} + turn` }];
  const saved = opened(storage, cells);
  assert.deepEqual([saved.texts, saved.news.length, saved.likeliestCell(saved.news[0])], [[undefined, undefined], 1, 1]);
  saved.markNewsAsSeen();
  assert.deepEqual([opened(storage, cells).news, offered(opened(storage, cells))], [[], ["mine"]]);
});

test("what is reset stays on offer, once, until it is removed", () => {
  const storage = new Storage();
  const saved = opened(storage, [HOOK]);
  for (const text of ["one", "two", "one", HOOK.original]) saved.setAside(0, text);
  assert.deepEqual([opened(storage, [HOOK]).texts, offered(opened(storage, [HOOK]))], [[undefined], ["one", "two"]]);
  saved.remove(saved.offers[1]);
  assert.deepEqual(offered(saved), ["one"]);
});

test("typing through an offered text does not use it up", () => {
  const saved = opened(new Storage(), [exercise("long-list")]);
  saved.setAside(0, "x");
  for (const text of ["x", "xy"]) saved.save(0, text);
  assert.deepEqual(offered(saved), ["x"]);
});

test("typing leaves no trail, but another tab's text is set aside", () => {
  const storage = new Storage();
  const [one, other] = [opened(storage, [HOOK]), opened(storage, [HOOK])];
  for (const text of ["a", "ab"]) one.save(0, text);
  for (const text of ["x", "xy"]) other.save(0, text);
  assert.deepEqual([opened(storage, [HOOK]).texts, offered(opened(storage, [HOOK]))], [["xy"], ["ab"]]);
});

test("every text that version 1.2.0 stored is taken over, from whichever page is opened", () => {
  const storage = new Storage(Object.entries(RELEASED));
  opened(storage, [HOOK], ["4-insertion/peaks"]);
  const before = Object.values(RELEASED).flatMap((entry) => Object.values(JSON.parse(entry)));
  const after = JSON.parse(storage.get("bstlib-work-1:/"));
  assert.deepEqual(after.map(({ text }) => text), before);
  assert.equal(new Set(after.flatMap(({ exercise }) => exercise ?? [])).size, 27);
  assert.equal(after.filter(({ page }) => page === "3-trapezoid/index").length, 1);
  assert.equal(storage.size, 1);
  const fifth = JSON.parse(RELEASED["bstlib-edits:/2-preliminaries/exercises.html"])["exercise 9"];
  assert.deepEqual(opened(storage, [exercise("long-list")]).texts, [fifth]);
});

test("what version 1.3.0 stored opens", () => {
  const saved = opened(new Storage(Object.entries(storedBy("1.3.0"))), [HOOK, exercise("long-list")]);
  assert.deepEqual([saved.texts, offered(saved)], [["an edit", "an answer"], ["a first try"]]);
});

test("the old entries stay if the new list cannot be written, or belong to another copy", () => {
  const storage = new Storage([...Object.entries(RELEASED), ["bstlib-edits:/old/2-preliminaries/hooks.html", '{"a":"b"}']]);
  storage.isFull = true;
  const saved = opened(storage, [exercise("long-list")]);
  assert.deepEqual([saved.isKept, typeof saved.texts[0], storage.size], [false, "string", 9]);
  storage.isFull = false;
  opened(storage, []);
  assert.deepEqual([...storage.keys()], ["bstlib-edits:/old/2-preliminaries/hooks.html", "bstlib-work-1:/"]);
});

test("where storage is blocked, a reset is still on offer while the page is open", () => {
  const saved = new Saved(() => assert.fail("blocked"), "/", { names: ["page"], exercises: [], cells: [HOOK] });
  saved.setAside(0, "mine");
  assert.deepEqual([saved.isKept, offered(saved)], [false, ["mine"]]);
});
