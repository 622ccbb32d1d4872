// `npm run bench` runs every part but the limits and the corners. Name parts to choose: `npm run bench -- corners`.
// ROWS in the environment is a pattern that chooses among the limits.
import { cpus } from "node:os";
import { CORNERS, corners } from "./corners.js";
import { cutoffs, SALES } from "./cutoffs.js";
import { reportOnce } from "./measure.js";
import { digits, searches } from "./digits.js";
import { grouping } from "./grouping.js";
import { LIMITS, limits } from "./limits.js";
import { quality } from "./quality.js";
import { optimum, ratios } from "./ratios.js";
import { risk, SIMULATIONS } from "./risk.js";
import { rounds } from "./rounds.js";
import { checks, scenarios } from "./scenarios.js";
import { SCALING, scaling } from "./scaling.js";

const PARTS = {
  ratios,
  optimum,
  scenarios,
  digits,
  searches,
  rounds,
  cutoffs,
  checks,
  grouping,
  risk,
  scaling,
  quality,
  limits,
  corners,
};
const args = process.argv.slice(2);

if (args[0] === "--alone") {
  reportOnce(() =>
    ({ ...SCALING, ...LIMITS, ...CORNERS, ...SALES, ...SIMULATIONS })[args[1]](Number(args[2])),
  );
} else {
  const unknown = args.find((name) => !Object.hasOwn(PARTS, name));
  if (unknown)
    throw new Error(`no part "${unknown}": choose from ${Object.keys(PARTS).join(", ")}`);
  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
  for (const name of args.length > 0 ? args : Object.keys(PARTS).slice(0, -2))
    PARTS[name](process.env.ROWS);
}
