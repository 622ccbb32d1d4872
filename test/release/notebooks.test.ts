import { readFileSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { execute, NOTEBOOKS } from "../../docs/tools/jupyter.js";

// A picture's bytes depend on the machine's fonts, so only its presence counts.
const shown = (cells) =>
  cells
    .flatMap((cell) => cell.outputs ?? [])
    .map(({ data }) => ({ ...data, "image/png": "image/png" in data }));

const ownKernel = () =>
  statSync(join(homedir(), ".local/share/jupyter/kernels/deno/kernel.json"), {
    throwIfNoEntry: false,
  })?.mtimeMs;

test.each([
  [NOTEBOOKS[0], "plots.strategyPlot(best)", 5, "0.82942729689181965582"],
  [NOTEBOOKS[1], "policyPlot(hunt)", 4, "0.59309127999704540656", "413719", "| 0.56 |"],
  [NOTEBOOKS[2], "policyPlot(best)", 1, "154.47576752373567049"],
  [NOTEBOOKS[3], "outcomePlot(learned)", 2, "189 past sales", "| 45,100 |"],
])(
  "%s gives the outputs that it holds, and a changed plot draws itself",
  (path, plot, pictures, ...values) => {
    const notebook = JSON.parse(readFileSync(path, "utf8"));
    const bare = {
      ...notebook.cells.at(-1),
      id: "bare",
      source: `({ ...${plot}, title: "Mine" })`,
    };
    const before = ownKernel();
    const outputs = shown(execute({ ...notebook, cells: [...notebook.cells, bare] }).cells);
    expect(ownKernel(), "the contributor's own kernel").toBe(before);
    expect(outputs.pop()["application/vnd.vegalite.v5+json"].title).toBe("Mine");
    expect(outputs).toEqual(shown(notebook.cells));
    expect(outputs.filter((output) => output["image/png"])).toHaveLength(pictures);
    for (const value of values) expect(JSON.stringify(outputs)).toContain(value);
  },
);
