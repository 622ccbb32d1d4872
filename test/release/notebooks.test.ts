import { readFileSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { run } from "../../docs/tools/install.js";
import { execute, NOTEBOOK } from "../../docs/tools/jupyter.js";
import { browse } from "./chromium.js";

// A picture's bytes depend on the machine's fonts, so only its presence counts.
const shown = (cells) =>
  cells
    .flatMap((cell) => cell.outputs ?? [])
    .map(({ data }) => ({ ...data, "image/png": "image/png" in data }));

test("the Jupyter notebook gives the outputs that it holds, and a bare plot draws itself", () => {
  const notebook = JSON.parse(readFileSync(NOTEBOOK, "utf8"));
  const bare = { ...notebook.cells.at(-1), id: "bare", source: "plots.strategyPlot(best)" };
  const kernel = join(homedir(), ".local/share/jupyter/kernels/deno/kernel.json");
  const changed = () => statSync(kernel, { throwIfNoEntry: false })?.mtimeMs;
  const before = changed();
  const outputs = shown(execute({ ...notebook, cells: [...notebook.cells, bare] }).cells);
  expect(changed(), "the contributor's own kernel").toBe(before);
  expect(outputs.pop()["application/vnd.vegalite.v5+json"].title.text).toContain("n = 100");
  expect(outputs).toEqual(shown(notebook.cells));
  expect(outputs.filter((output) => output["image/png"])).toHaveLength(5);
  expect(outputs.map((output) => output["text/plain"]?.join(""))).toContain(
    "0.82942729689181965582",
  );
});

test("the Observable notebook runs offline, and follows its controls", async () => {
  run(".", "npm", ["run", "notebook:observable"]);
  const problems = await browse(
    "docs/notebooks/.observable/dist",
    "explorer.html",
    async (page) => {
      const sees = (selector, hasText) => page.locator(selector, { hasText }).waitFor();
      await sees("#success", "86.92%");
      await page.locator("#d").press("ArrowRight");
      await sees("#success", "91.11%");
      await page.fill("#n", "0");
      await sees("#problem", "n must be a whole number");
      await page.fill("#n", "30");
      await page.fill("#d", "3");
      await sees("#success", "73.49%");
      await sees("#rule", "10 of the 30");
      await sees(".plot", "single cutoff, n = 30, d = 3");
      await expect.poll(() => page.locator(".plot svg").count()).toBe(3);
    },
  );
  expect(problems).toEqual([]);
});
