// Runs the Jupyter notebooks on the packed package. Needs `deno` and `jupyter` on the PATH.
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { installPacked, pack, run } from "./install.js";

export const NOTEBOOKS = ["paper", "scenarios", "experiment", "history"].map(
  (name) => `docs/notebooks/${name}.ipynb`,
);

// What the notebooks tell their reader to install, and to put beside them.
const DRAWING = ["vega", "vega-lite", "@resvg/resvg-js"];
const READING = ["papaparse", "@exodus/bytes", "luxon"];
const BESIDE = ["docs/examples/csv.mjs", "docs/data/house-sales.csv"];

/** Gives the notebook with fresh outputs. The kernel is registered for this run alone. */
export function execute(notebook) {
  const folder = installPacked(...DRAWING, ...READING);
  try {
    for (const name of BESIDE) cpSync(name, join(folder, basename(name)));
    const data = join(folder, "jupyter");
    const env = {
      // Deno ignores JUPYTER_DATA_DIR. It looks here on Linux, and under HOME on macOS.
      XDG_DATA_HOME: folder,
      JUPYTER_DATA_DIR: data,
      JUPYTER_PATH: [data, join(folder, "Library/Jupyter")].join(delimiter),
      NO_COLOR: "1",
      DENO_NO_UPDATE_CHECK: "1",
    };
    const path = join(folder, "notebook.ipynb");
    writeFileSync(path, JSON.stringify(notebook));
    run(folder, "deno", ["jupyter", "--install", "--force"], {
      ...env,
      HOME: folder,
      APPDATA: folder,
    });
    const flags = [
      "--to=notebook",
      "--execute",
      "--inplace",
      "--ExecutePreprocessor.record_timing=False",
    ];
    run(folder, "jupyter", ["nbconvert", ...flags, path], env);
    const executed = JSON.parse(readFileSync(path, "utf8"));
    // A display method that throws leaves an error output, but does not fail the run.
    const failed = executed.cells
      .flatMap((cell) => cell.outputs ?? [])
      .filter((output) => output.output_type === "error" || output.name === "stderr");
    if (failed.length > 0) throw new Error(`a cell failed: ${JSON.stringify(failed)}`);
    return executed;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  pack();
  for (const path of NOTEBOOKS) {
    const executed = execute(JSON.parse(readFileSync(path, "utf8")));
    writeFileSync(path, `${JSON.stringify(executed, null, 1)}\n`);
  }
}
