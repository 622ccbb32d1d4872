// Regenerates the manual's pictures and computed tables.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { format } from "prettier";
import { optimalStrategy } from "satisficing-secretary";
import {
  outcomePlot,
  strategyPlot,
  successCurvePlot,
  thresholdMapPlot,
} from "satisficing-secretary/plot";
import { toPng } from "./draw.js";
import { TABLES } from "./tables.js";

const PAGE = "docs/reproducing-the-paper.md";

const PICTURES = {
  "figure-1": successCurvePlot({ n: 100, d: 2, trials: 100_000 }),
  "figure-2": thresholdMapPlot({ n: 100 }),
  rule: strategyPlot(optimalStrategy({ n: 100, d: 5 })),
  outcomes: outcomePlot(optimalStrategy({ n: 100, d: 10 })),
};

mkdirSync("docs/pictures", { recursive: true });
for (const [name, plot] of Object.entries(PICTURES)) {
  writeFileSync(`docs/pictures/${name}.png`, await toPng(plot));
}

const page = readFileSync(PAGE, "utf8").replace(
  /<!-- generated: (.+?) -->.*?<!-- end -->/gs,
  (_, name) => {
    const [heads, ...rows] = TABLES[name]();
    const lines = [heads, heads.map(() => "---"), ...rows].map(
      (cells) => `| ${cells.join(" | ")} |`,
    );
    return `<!-- generated: ${name} -->\n\n${lines.join("\n")}\n\n<!-- end -->`;
  },
);
writeFileSync(PAGE, await format(page, { parser: "markdown" }));
