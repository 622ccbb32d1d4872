import { build } from "esbuild";
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { afterAll, beforeAll, expect, test } from "vitest";
import { installPacked, run, TARBALL } from "../../docs/tools/install.js";
import { browse } from "./browser.js";
import { codeBlocks } from "./examples.js";
import { IMPORTS, testInstalled, tool } from "./installed.js";

let folder;

beforeAll(() => {
  folder = installPacked("vega-lite");
});

afterAll(() => rmSync(folder, { recursive: true }));

testInstalled(() => folder);

test("a plot can be cast to Vega-Lite's own type", () => {
  const code = `${IMPORTS} import type { TopLevelSpec } from "vega-lite";
    export const spec = strategyPlot({ n: 5, thresholds: [3] }) as TopLevelSpec;`;
  writeFileSync(join(folder, "cast.ts"), code);
  expect(run(folder, tool("tsc"), ["--strict", "--noEmit", "--skipLibCheck", "cast.ts"])).toBe("");
});

test("publint and attw are clean", () => {
  expect(run(".", tool("publint"), ["--strict", TARBALL])).toContain("All good");
  const attw = (...flags) => run(".", tool("attw"), [TARBALL, ...flags]);
  expect(attw("--exclude-entrypoints", "browser")).toContain("No problems found");
  // The single file is an ES module only.
  expect(attw("--entrypoints", "browser", "--profile", "esm-only")).toContain("🟢 (ESM)");
});

const home = () => join(folder, "node_modules/satisficing-secretary");
const installedFiles = () =>
  readdirSync(home(), { recursive: true }).filter((path) => statSync(join(home(), path)).isFile());

test("the tarball holds only the build and the manual", () => {
  const others = installedFiles().filter(
    (path) =>
      !/^dist\/[\w-]+\.(c?js|d\.c?ts)$|^docs\/([\w-]+\.md|(data|examples|notebooks|pictures)\/.*)$/.test(
        path,
      ),
  );
  expect(others.sort()).toEqual(["CHANGELOG.md", "LICENSE", "README.md", "package.json"]);
});

test("the links of the README and the manual work once it is installed", () => {
  const targets = installedFiles()
    .filter((path) => path.endsWith(".md"))
    .flatMap((path) =>
      [...readFileSync(join(home(), path), "utf8").matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(
        ([, target]) => join(dirname(path), target),
      ),
    );
  expect(targets).toContain("docs/guide.md");
  expect(targets.filter((target) => !existsSync(join(home(), target)))).toEqual([]);
});

async function bundle(contents, options) {
  const stdin = { contents, resolveDir: folder };
  const { outputFiles } = await build({
    stdin,
    bundle: true,
    format: "esm",
    write: false,
    ...options,
  });
  return outputFiles[0].text;
}

test("the root entry loads no plot and no scenario", async () => {
  const everything = (entry) => bundle(`export * from "${entry}"`, { treeShaking: false });
  expect(await everything("satisficing-secretary/plot")).toContain("vega-lite");
  expect(await everything("satisficing-secretary")).not.toContain("vega-lite");
  expect(await everything("satisficing-secretary/scenario")).toContain("BestGuide");
  expect(await everything("satisficing-secretary")).not.toContain("BestGuide");
});

test("a bundle of successProbability leaves the rest out, and has the size that the manual states", async () => {
  const only = 'export { successProbability } from "satisficing-secretary"';
  const rest = [
    "XoroShiro",
    "function simulate",
    "SearchRun",
    "function enumerateLists",
    "function solve",
  ];
  const [alone, all] = [await bundle(only), await bundle('export * from "satisficing-secretary"')];
  expect(rest.filter((name) => all.includes(name))).toEqual(rest);
  expect(rest.filter((name) => alone.includes(name))).toEqual([]);

  const small = await bundle(only, { minify: true });
  const manual = readFileSync("docs/performance.md", "utf8").replace(/\s+/g, " ");
  const stated = /(\d+) kB minified and (\d+) kB gzipped/.exec(manual).slice(1);
  // Releases of zlib differ a little, so the figure need not be the nearest.
  for (const [index, { length }] of [small, gzipSync(small)].entries()) {
    expect(Math.abs(length / 1000 - stated[index])).toBeLessThan(1);
  }
});

test("the single file is exported, and a selection's state passes between the builds", () => {
  const code = `import { createRequire } from "node:module";
    import * as esm from "satisficing-secretary";
    import * as single from "satisficing-secretary/browser";
    const cjs = createRequire(process.cwd() + "/")("satisficing-secretary");
    const first = esm.offer(cjs.startSelection({ n: 3, thresholds: [2] }), 5);
    console.log(cjs.offer(single.offer(first.state, 4).state, 6).accept);`;
  const args = ["--input-type=module", "--eval", code];
  expect(run(folder, process.execPath, args, { NO_COLOR: "1" })).toBe("true\n");
});

test("the manual's page works in a browser, and follows its control", async () => {
  const [html] = codeBlocks(readFileSync("docs/platforms.md", "utf8"), "html");
  writeFileSync(join(folder, "index.html"), html);
  const problems = await browse(folder, "index.html", async (page) => {
    expect(await page.textContent("output")).toBe("0.869173");
    await page.locator("input").press("ArrowRight");
    expect(await page.textContent("output")).toBe("0.911134");
  });
  expect(problems).toEqual([]);
});
