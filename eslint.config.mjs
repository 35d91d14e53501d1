// ESLint reads the scripts that tsconfig.json names, and their tests. The older scripts stay outside.
import { readFileSync } from "node:fs";
import js from "@eslint/js";
import globals from "globals";

const typed = JSON.parse(readFileSync("tsconfig.json", "utf8")).include.filter((path) => path.endsWith(".js"));
const rules = { ...js.configs.recommended.rules, eqeqeq: "error", "prefer-const": "error", "no-unused-vars": ["error", { argsIgnorePattern: "^_" }] };

export default [
  { ignores: ["_build", ".venv", ".lean", ".tools"] },
  // A page that is opened from a file cannot import, so these share one scope. tsc checks its names.
  { files: typed, languageOptions: { sourceType: "script" }, rules: { ...rules, "no-undef": "off" } },
  { files: ["book/_static/python/worker.js"], languageOptions: { sourceType: "module" } },
  { files: ["tests/**/*.mjs", "eslint.config.mjs"], languageOptions: { globals: globals.node }, rules },
];
