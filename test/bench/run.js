// `npm run bench` runs every part but the corners. Name parts to choose: `npm run bench -- corners`.
import { cpus } from "node:os";
import { CORNERS, corners } from "./corners.js";
import { reportOnce } from "./measure.js";
import { quality } from "./quality.js";
import { optimum, ratios } from "./ratios.js";
import { scenarios } from "./scenarios.js";
import { SCALING, scaling } from "./scaling.js";

const PARTS = { ratios, optimum, scenarios, scaling, quality, corners };
const args = process.argv.slice(2);

if (args[0] === "--alone") {
  reportOnce(() => ({ ...SCALING, ...CORNERS })[args[1]](Number(args[2])));
} else {
  const unknown = args.find((name) => !Object.hasOwn(PARTS, name));
  if (unknown)
    throw new Error(`no part "${unknown}": choose from ${Object.keys(PARTS).join(", ")}`);
  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
  for (const name of args.length > 0 ? args : Object.keys(PARTS).slice(0, -1)) PARTS[name]();
}
