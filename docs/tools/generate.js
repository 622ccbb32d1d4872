// Regenerates the manual's pictures and computed tables.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { format, resolveConfig } from "prettier";
import { optimalStrategy } from "satisficing-secretary";
import {
  outcomePlot,
  policyPlot,
  strategyPlot,
  successCurvePlot,
  thresholdMapPlot,
} from "satisficing-secretary/plot";
import { toPng } from "./draw.js";
import { PAPER_TABLES } from "./paper-tables.js";
import { SCENARIO_TABLES } from "./scenario-tables.js";

const TABLES = { ...PAPER_TABLES, ...SCENARIO_TABLES };

const PAGES = readdirSync("docs")
  .filter((name) => name.endsWith(".md"))
  .map((name) => `docs/${name}`);

// Narrow enough to stay readable when a phone shrinks them.
const width = 520;

const PICTURES = {
  "figure-1": successCurvePlot({ n: 100, d: 2, trials: 100_000, width }),
  "figure-2": thresholdMapPlot({ n: 100, width }),
  policy: policyPlot({ n: { from: 15, to: 40 }, d: 3, refusal: 0.33, width }),
  rule: strategyPlot({ ...optimalStrategy({ n: 100, d: 5 }), width }),
  outcomes: outcomePlot({ ...optimalStrategy({ n: 100, d: 10 }), width }),
};

mkdirSync("docs/pictures", { recursive: true });
for (const [name, plot] of Object.entries(PICTURES)) {
  writeFileSync(`docs/pictures/${name}.png`, await toPng(plot));
}

for (const path of PAGES) {
  const page = readFileSync(path, "utf8").replace(
    /<!-- generated: (.+?) -->.*?<!-- end -->/gs,
    (_, name) => {
      const [heads, ...rows] = TABLES[name]();
      const lines = [heads, heads.map(() => "---"), ...rows].map(
        (cells) => `| ${cells.join(" | ")} |`,
      );
      return `<!-- generated: ${name} -->\n\n${lines.join("\n")}\n\n<!-- end -->`;
    },
  );
  writeFileSync(path, await format(page, { ...(await resolveConfig(path)), parser: "markdown" }));
}
