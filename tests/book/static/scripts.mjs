// The book's scripts are not modules, since a page that is opened from a file cannot import.
import { webcrypto } from "node:crypto";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { runInThisContext } from "node:vm";

globalThis.crypto ??= webcrypto;

// Run some scripts as a page does, and give the value of an expression in their names.
export function loaded(paths, expression) {
  for (const path of paths) {
    const filename = fileURLToPath(new URL(`../../../book/_static/${path}`, import.meta.url));
    runInThisContext(readFileSync(filename, "utf8"), { filename });
  }
  return runInThisContext(expression);
}

// What a released version left in the browser's storage, by key.
export const storedBy = (version) => JSON.parse(readFileSync(new URL(`../../releases/${version}/browser-storage.json`, import.meta.url), "utf8"));

// Let every promise that can settle do so.
export const settled = () => new Promise((resolve) => setImmediate(resolve));
