// Packs the project and builds its site, once for all the tests of a run.
import { exec } from "node:child_process";
import { promisify } from "node:util";
import { pack } from "../../docs/tools/install.js";

export async function setup() {
  const site = promisify(exec)("npm run docs").catch(({ stdout, stderr }) => {
    throw new Error(`the site did not build:\n${stdout}${stderr}`);
  });
  pack();
  await site;
}
