import js from "@eslint/js";
import { defineConfig, includeIgnoreFile } from "eslint/config";
import globals from "globals";
import { fileURLToPath } from "node:url";
import tseslint from "typescript-eslint";

// What each folder of src/ may import. Three gaps keep the cross-checks independent: simulation
// has no formula, search has no optimum, and probability does not lean on paper.
const mayImport = {
  problem: [],
  arithmetic: ["problem"],
  paper: ["problem", "arithmetic"],
  probability: ["problem", "arithmetic"],
  formulas: ["problem", "arithmetic", "paper", "probability"],
  optimal: ["problem", "arithmetic", "probability"],
  random: [],
  simulation: ["problem", "random"],
  search: ["problem", "arithmetic", "probability", "random"],
  selection: ["problem", "arithmetic", "random"],
  plot: ["problem", "arithmetic", "probability", "optimal", "simulation", "search"],
};

const layers = Object.entries(mayImport).map(([folder, allowed]) => ({
  files: [`src/${folder}/**`],
  rules: {
    "no-restricted-imports": [
      "error",
      {
        patterns: [
          {
            regex: `^\\.\\./(?!(${allowed.join("|")})/)`,
            message: `${folder} may import only from: ${allowed.join(", ") || "itself"}.`,
          },
          { regex: "^node:", message: "The library also runs in browsers." },
        ],
      },
    ],
  },
}));

export default defineConfig(
  includeIgnoreFile(fileURLToPath(new URL(".gitignore", import.meta.url))),
  js.configs.recommended,
  tseslint.configs.recommended,
  { ignores: ["src/**"], languageOptions: { globals: globals.node } },
  {
    files: ["src/**/*.ts"],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
    },
  },
  layers,
);
