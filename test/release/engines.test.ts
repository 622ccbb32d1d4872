// Firefox's and Safari's engines cap a bigint at 2^20 bits. Their shells run the single file here.
import { cpSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { emptyProject, run } from "../../docs/tools/install.js";

const PROGRAM = `import * as s from "./browser.js";
const show = typeof print === "function" ? print : console.log;
const ends = (whole) => [whole.e, whole.toFixed().slice(0, 30), whole.toFixed().slice(-30)];
const least = s.minimumRankStrategy({ n: 140000 });
show(JSON.stringify([
  ends(s.binomial(130000, 65000)),
  ends(s.binomial(332200, 166100)),
  ends(s.searchSpaceSize({ n: 1e15, d: 8000 })),
  s.outcomeSummary({ ...least, takeLast: false }),
  s.outcomeSummary({ n: 1e15, thresholds: Array(30000).fill(4e14) }),
  s.outcomeSummary({ n: 1e15, thresholds: [2000, ...Array(2001).fill(4e6)] }),
  s.optimalStrategy({ n: 1e15, d: 1000 }),
  s.simulate({ n: 1e15, d: 3, thresholds: [3e14, 6e14, 8e14], trials: 5000, seed: -7 }),
  [{ normal: { mean: 0, sd: 1 }, from: 3 }, { lognormal: { mu: 1, sigma: 2 } }, { exponential: { mean: 2 }, to: 1 }]
    .map((distribution) => s.dealPools({ n: 50, distribution, trials: 4, seed: 7 })),
  s.policyOutcomes({ n: 20, d: 3, past: 9, refusal: "1/3", precision: 6 }),
  s.policyOutcomes({ rounds: 6, arrivals: { poisson: 0.5 }, d: 2, past: 3, departure: 0.1 }),
]));`;

// Its mean rank lies within 2^-(1,300,000) of a rounding boundary.
const CORNER = `import * as s from "./browser.js";
try {
  s.outcomeSummary({ n: 1e15 - 1, thresholds: Array(1e6).fill(4e14), precision: 2 });
} catch (error) {
  print(error);
}`;

const folder = emptyProject();
let inNode;

beforeAll(() => {
  cpSync("dist/browser.js", join(folder, "browser.js"));
  writeFileSync(join(folder, "program.js"), PROGRAM);
  writeFileSync(join(folder, "corner.js"), CORNER);
  inNode = run(folder, process.execPath, ["program.js"]);
});

afterAll(() => rmSync(folder, { recursive: true }));

test.each(["js102", "jsc"])("%s gives Node's results where the numbers are long", (shell) => {
  expect(JSON.parse(run(folder, shell, ["-m", "program.js"]))).toEqual(JSON.parse(inNode));
});

test.each(["js102", "jsc"])("%s gets the library's own error where it cannot", (shell) => {
  expect(run(folder, shell, ["-m", "corner.js"])).toMatch(/^RangeError: .*one more digit/);
});
