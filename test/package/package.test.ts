import { build } from "esbuild";
import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { emptyProject, installPacked, npmInstall, run } from "../../docs/tools/install.js";

const tool = (name) => resolve("node_modules/.bin", name);
const folders = {};
let packed;

/** Installs from a git repository that holds the working tree's files, and so no build. */
function installFromGit() {
  const source = (folders.source = emptyProject());
  const tracked = run(".", "git", ["ls-files", "--cached", "--others", "--exclude-standard"])
    .trim()
    .split("\n");
  for (const path of tracked.filter(existsSync)) cpSync(path, join(source, path));
  const git = (...args) =>
    run(source, "git", ["-c", "user.name=test", "-c", "user.email=test@example.invalid", ...args]);
  git("init");
  git("add", ".");
  git("commit", "--no-gpg-sign", "--message=Snapshot");
  const folder = emptyProject();
  npmInstall(folder, "--allow-git=root", `git+${pathToFileURL(source)}`);
  return folder;
}

beforeAll(() => {
  packed = installPacked("vega-lite");
  folders.tarball = packed.folder;
  folders.git = installFromGit();
});

afterAll(() => {
  for (const folder of Object.values(folders)) rmSync(folder, { recursive: true });
});

const IMPORTS = `import { Decimal, successProbability } from "satisficing-secretary";
import { strategyPlot } from "satisficing-secretary/plot";
import { optimalPolicy, policyOutcomes } from "satisficing-secretary/scenario";`;
const REQUIRES = IMPORTS.replace(/import (.*) from (.*);/g, "const $1 = require($2);");
const USE = `const strategy = { n: 100, d: 5, thresholds: [50, 60, 65, 75, 80] };
const chance = successProbability(strategy);`;

describe.each(["tarball", "git"])("installed from the %s", (origin) => {
  test.each([
    ["module", IMPORTS],
    ["commonjs", REQUIRES],
  ])("it works as a %s", (type, head) => {
    const code = `${head}${USE} console.log(chance.toFixed(6), chance instanceof Decimal, "layer" in strategyPlot(strategy), policyOutcomes(strategy).value.eq(chance));`;
    const printed = run(
      folders[origin],
      process.execPath,
      [`--input-type=${type}`, "--eval", code],
      { NO_COLOR: "1" },
    );
    expect(printed).toBe("0.829427 true true true\n");
  });

  test.each([
    ["nodenext", "nodenext", ["use.mts", "use.cts"]],
    ["bundler", "esnext", ["use.ts"]],
  ])("its types check under %s", (resolution, module, files) => {
    const code = `${IMPORTS}${USE}
      export const typed: [Decimal, string] = [chance, strategyPlot(strategy).description];
      // @ts-expect-error: the types must be real, and not any.
      successProbability({ ...strategy, takelast: true });
      const best = optimalPolicy({ n: { from: 15, to: 40 }, d: 3, refusal: "0.33" });
      const priced = optimalPolicy({ n: 9, distribution: [1, 2] });
      export const parts: [number, Decimal, Decimal] = [best.windows[0].left, priced.cutoffs[0][0], policyOutcomes({ ...best, n: 20 }).value];
      export const others = [policyOutcomes(priced), policyOutcomes(optimalPolicy({ n: 9, payoffs: (rank) => -rank, recall: 1 }))];
      // @ts-expect-error: two goals.
      optimalPolicy({ n: 9, d: 2, payoffs: [1] });
      // @ts-expect-error: two shapes.
      optimalPolicy({ n: { from: 1, to: 2, weights: [1, 1], poisson: 1 }, d: 1 });
      // @ts-expect-error: recall with a distribution.
      optimalPolicy({ n: 9, distribution: [1], recall: 1 });
      // @ts-expect-error: a misspelt key.
      optimalPolicy({ n: 9, d: 2, refusals: 0.1 });`;
    for (const file of files) writeFileSync(join(folders[origin], file), code);
    const flags = [
      "--strict",
      "--noEmit",
      "--target",
      "es2022",
      "--module",
      module,
      "--moduleResolution",
      resolution,
    ];
    expect(run(folders[origin], tool("tsc"), [...flags, ...files])).toBe("");
  });
});

test("a plot can be cast to Vega-Lite's own type", () => {
  const code = `${IMPORTS} import type { TopLevelSpec } from "vega-lite";
    export const spec = strategyPlot({ n: 5, thresholds: [3] }) as TopLevelSpec;`;
  writeFileSync(join(folders.tarball, "cast.ts"), code);
  expect(
    run(folders.tarball, tool("tsc"), ["--strict", "--noEmit", "--skipLibCheck", "cast.ts"]),
  ).toBe("");
});

test("publint and attw are clean", () => {
  expect(run(".", tool("publint"), ["--strict", packed.tarball])).toContain("All good");
  const attw = (...flags) => run(".", tool("attw"), [packed.tarball, ...flags]);
  expect(attw("--exclude-entrypoints", "browser")).toContain("No problems found");
  // The single file is an ES module only.
  expect(attw("--entrypoints", "browser", "--profile", "esm-only")).toContain("🟢 (ESM)");
});

test("the tarball holds only what users need", () => {
  const besideBuild = packed.files.filter((path) => !/^dist\/[\w-]+\.(c?js|d\.c?ts)$/.test(path));
  expect(besideBuild.sort()).toEqual(["CHANGELOG.md", "LICENSE", "README.md", "package.json"]);
});

async function bundle(contents, options) {
  const stdin = { contents, resolveDir: folders.tarball };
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
  expect(run(folders.tarball, process.execPath, args, { NO_COLOR: "1" })).toBe("true\n");
});
