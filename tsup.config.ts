import { readFileSync } from "node:fs";
import { defineConfig } from "tsup";

// The browser file holds copies of the dependencies, so it carries their licences.
const licences = ["LICENSE", "node_modules/decimal.js/LICENCE.md", "node_modules/pure-rand/LICENSE"]
  .map(
    (path) =>
      `${path.split("/").at(-2) ?? "satisficing-secretary"}\n\n${readFileSync(path, "utf8")}`,
  )
  .join("\n");

const entry = {
  index: "src/index.ts",
  plot: "src/plot/index.ts",
  scenario: "src/scenario/index.ts",
};

export default defineConfig([
  {
    entry,
    format: ["esm", "cjs"],
    target: "es2022",
    platform: "neutral",
    splitting: true,
    // The two builds run side by side.
    clean: ["!browser.js"],
    // tsup's type build sets `baseUrl`, which TypeScript 6 deprecates.
    dts: {
      entry: { ...entry, browser: "src/browser.ts" },
      compilerOptions: { ignoreDeprecations: "6.0" },
    },
  },
  {
    entry: { browser: "src/browser.ts" },
    format: "esm",
    target: "es2022",
    platform: "browser",
    splitting: false,
    noExternal: [/./],
    minify: true,
    banner: { js: `/*!\n${licences}*/` },
  },
]);
