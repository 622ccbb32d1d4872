import js from "@eslint/js";
import { defineConfig, includeIgnoreFile } from "eslint/config";
import globals from "globals";
import { posix } from "node:path";
import { fileURLToPath } from "node:url";
import tseslint from "typescript-eslint";

// What each folder of src/ may import. Some gaps keep the cross-checks independent: simulation and
// scenario/play have no formula, search has no optimum, telescoped has no paper, scenario has no
// telescoped, and cutoffs have no table. A name that ends in "/*" stands for the files directly in that folder.
const base = ["arithmetic", "model", "input"];
const shared = [
  ...base,
  "random",
  "selection",
  "scenario/types",
  "scenario/model",
  "scenario/solve",
];
const tables = ["*", "levels", "boards", "reach"].map((name) => `scenario/methods/tables/${name}`);
const methods = [
  ...["ranks", "scores", "cutoffs", "*"].map((name) => `scenario/methods/${name}`),
  ...tables,
];
const parts = ["laws", "sights", "checks", "play", "read", "market", "words", "percentiles"].map(
  (name) => `scenario/${name}`,
);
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
  "scenario/types": ["model", "selection"],
  "scenario/model": [...base, "random", "selection"],
  "scenario/solve": shared,
  "scenario/laws": shared,
  "scenario/methods/ranks": shared,
  "scenario/methods/scores": shared,
  "scenario/methods/cutoffs": [...shared, "scenario/market"],
  "scenario/methods/tables/levels": shared,
  "scenario/methods/tables/*": [...shared, "scenario/laws", tables[1]],
  "scenario/methods/tables/boards": [...shared, tables[0], tables[1], "scenario/methods/ranks"],
  "scenario/methods/tables/reach": [
    ...shared,
    tables[0],
    tables[1],
    "scenario/methods/ranks",
    "scenario/methods/scores",
  ],
  "scenario/methods/*": [...shared, ...methods],
  "scenario/percentiles": [],
  "scenario/sights": [...shared, "scenario/laws"],
  "scenario/play": [...shared, "simulation", "scenario/laws", "scenario/sights"],
  "scenario/read": [...shared, "scenario/laws", "scenario/sights"],
  "scenario/market": [...shared, "scenario/laws", "scenario/sights", "scenario/read"],
  "scenario/checks": [...shared, "scenario/sights", "scenario/play"],
  "scenario/words": shared,
  "scenario/compose": [...shared, ...parts, "scenario/methods/*"],
  "scenario/*": [
    ...shared,
    ...parts,
    "scenario/methods/*",
    "scenario/methods/cutoffs",
    "scenario/compose",
  ],
  plot: [
    ...[...base, "random", "telescoped", "optimal", "simulation", "search"],
    ...["types", "model", "solve", "methods/*", "read", "words", "compose"].map(
      (name) => `scenario/${name}`,
    ),
  ],
};

const layers = Object.entries(mayImport).map(([name, allowed]) => {
  const folderOf = (entry) => entry.replace(/\/\*$/, "");
  const pathTo = (other) =>
    posix.relative(folderOf(name), folderOf(other)).replace(/^(?!\.)/, "./");
  const forbidden = Object.keys(mayImport)
    .filter((other) => other !== name && !allowed.includes(other))
    .map((other) => `^${pathTo(other).replaceAll(".", "\\.")}/[^/]+$`);
  const patterns = [
    {
      regex: [...forbidden, "/(index|browser)\\.js$"].join("|"),
      message: `${name} may import only from: ${allowed.join(", ") || "itself"}.`,
    },
    { regex: "^node:", message: "The library also runs in browsers." },
  ];
  return {
    files: [`src/${folderOf(name)}/*.ts`],
    rules: { "no-restricted-imports": ["error", { patterns }] },
  };
});

// Only the table of methods may look at a model's kind.
const oneTable = {
  files: ["src/scenario/**", "src/plot/policy.ts"],
  ignores: ["src/scenario/methods/methods.ts"],
  rules: {
    "no-restricted-syntax": [
      "error",
      {
        selector:
          "MemberExpression[computed=false][property.name='kind'], ObjectPattern > Property[key.name='kind']",
        message: "Ask the model's method instead.",
      },
    ],
  },
};

// What a searcher sees is the sight's business, and what it is worth the methods'.
const oneSight = {
  files: ["src/scenario/{*,checks/*,compose/*,play/*,words/*}.ts", "src/plot/policy.ts"],
  rules: {
    "no-restricted-properties": [
      "error",
      ...["laws", "payoffs"].map((property) => ({ property, message: "Ask the sight instead." })),
    ],
  },
};

export default defineConfig(
  includeIgnoreFile(fileURLToPath(new URL(".gitignore", import.meta.url))),
  js.configs.recommended,
  tseslint.configs.recommended,
  { ignores: ["src/**"], languageOptions: { globals: globals.node } },
  {
    files: ["src/**/*.ts", "docs/explorer/**/*.ts"],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],

      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
    },
  },
  layers,
  oneTable,
  oneSight,
);
