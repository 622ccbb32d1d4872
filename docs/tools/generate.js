// Regenerates the manual's pictures and computed tables.
import { mkdirSync, writeFileSync } from "node:fs";
import { optimalStrategy } from "satisficing-secretary";
import {
  outcomePlot,
  policyPlot,
  strategyPlot,
  successCurvePlot,
  thresholdMapPlot,
} from "satisficing-secretary/plot";
import { fitMarket, simulatePolicy } from "satisficing-secretary/scenario";
import { toPng } from "./draw.js";
import { crossingPlot } from "./hunt.js";
import { PAGES, withTables } from "./tables.js";

// Narrow enough to stay readable when a phone shrinks them.
const width = 520;

const sale = {
  rounds: 90,
  arrivals: { poisson: 0.2 },
  departure: 0.25,
  roundCost: 150,
  fallback: 350_000,
};

const PICTURES = {
  "figure-1": successCurvePlot({ n: 100, d: 2, trials: 100_000, width }),
  "figure-2": thresholdMapPlot({ n: 100, width }),
  policy: policyPlot({ n: { from: 15, to: 40 }, d: 3, refusal: 0.33, width }),
  house: policyPlot({
    ...sale,
    distribution: { lognormal: { mu: Math.log(400_000), sigma: 0.06 } },
    width,
  }),
  risk: outcomePlot({
    ...simulatePolicy({
      ...sale,
      ...fitMarket([368_000, 385_000, 396_000, 404_000, 415_000, 436_000]),
      rateError: 0.5,
      seen: [[371_000], [], [384_000]],
      gone: [1],
      trials: 2000,
    }),
    width,
  }),
  crossing: crossingPlot(width),
  rule: strategyPlot({ ...optimalStrategy({ n: 100, d: 5 }), width }),
  outcomes: outcomePlot({ ...optimalStrategy({ n: 100, d: 10 }), width }),
};

mkdirSync("docs/pictures", { recursive: true });
for (const [name, plot] of Object.entries(PICTURES)) {
  writeFileSync(`docs/pictures/${name}.png`, await toPng(plot));
}

for (const path of PAGES) writeFileSync(path, await withTables(path));
