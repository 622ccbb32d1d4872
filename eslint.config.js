import js from "@eslint/js";
import { defineConfig, includeIgnoreFile } from "eslint/config";
import globals from "globals";
import { fileURLToPath } from "node:url";
import tseslint from "typescript-eslint";

// What each folder of src/ may import. Four gaps keep the cross-checks independent: simulation has
// no formula, search has no optimum, telescoped has no paper, and scenario has no telescoped.
const base = ["arithmetic", "model", "input"];
const mayImport = {
  arithmetic: [],
  random: [],
  model: [],
  input: ["arithmetic", "model"],
  paper: base,
  telescoped: ["arithmetic", "model"],
  probability: [...base, "paper", "telescoped"],
  optimal: [...base, "telescoped", "probability"],
  simulation: ["random", "model", "input"],
  search: [...base, "random", "telescoped"],
  selection: [...base, "random", "simulation"],
  scenario: [...base, "random", "selection"],
  plot: [...base, "random", "telescoped", "optimal", "simulation", "search", "scenario"],
};

const layers = Object.entries(mayImport).map(([folder, allowed]) => {
  const forbidden = Object.keys(mayImport).filter((other) => !allowed.includes(other));
  const patterns = [
    {
      regex: `^(\\.\\./)+(${forbidden.join("|")})/|/(index|browser)\\.js$`,
      message: `${folder} may import only from: ${allowed.join(", ") || "itself"}.`,
    },
    { regex: "^node:", message: "The library also runs in browsers." },
  ];
  return {
    files: [`src/${folder}/**`],
    rules: { "no-restricted-imports": ["error", { patterns }] },
  };
});

export default defineConfig(
  includeIgnoreFile(fileURLToPath(new URL(".gitignore", import.meta.url))),
  js.configs.recommended,
  tseslint.configs.recommended,
  { ignores: ["src/**"], languageOptions: { globals: globals.node } },
  {
    files: ["src/**/*.ts", "docs/explorer/*.ts"],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
    },
  },
  layers,
);
