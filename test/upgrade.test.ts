// Compiles the changelog's upgrade steps. For 2.0.0, each "before" is compiled against the
// declarations of 1.3.0, and each "after" against the source.
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { codeBlocks } from "./package/examples.js";

const ENTRIES = { old: "test/support/scenario-1.3.0.d.ts", now: "src/scenario/index.ts" };
const OPTIONS = {
  strict: true,
  types: [],
  module: ts.ModuleKind.NodeNext,
  target: ts.ScriptTarget.ES2022,
};

const [, steps] = /^## 2\.0\.0\s+### Upgrade steps(.*?)^### /ms.exec(
  readFileSync("CHANGELOG.md", "utf8"),
);
const [, renameText, diffText, behaviourText] = steps.split(/^#### .*/m);
const bulletsOf = (text) => text.split(/^- /m).slice(1);

const hunt = "{ n: 9, d: 2 }";
const sale = "{ n: 9, distribution: [1, 2] }";
const bell = "{ normal: { mean: 0, sd: 1 } }";
const days = "{ rounds: 9, departure: 1, d: 2 }";

/** A value of each type that has another name. */
const VALUES = {
  AnyScenario: hunt,
  RankScenario: hunt,
  ScoreScenario: sale,
  LawScenario: `{ n: 9, distribution: ${bell} }`,
  GradedScenario: `{ ...${sale}, d: 2 }`,
  PastScenario: `{ ...${hunt}, past: [1] }`,
  DepartureScenario: `{ ...${hunt}, departure: 0.1 }`,
  BoundedScenario: hunt,
  UnboundedScenario: `{ n: 9, distribution: ${bell}, takeLast: true }`,
  PlayableScenario: `{ ...${hunt}, distribution: ${bell} }`,
  "SearchScenario<number>": `{ ...${hunt}, past: 3 }`,
  "RoundScenario<number>": `{ ...${days}, past: 3 }`,
  RankGoal: "{ d: 2 }",
  HeldGoal: "{ distribution: [1, 2] }",
  Departures: "{ departure: 0.1, shortlist: 3 }",
  Valued: "{ fallback: 0 }",
  Conditions: "{ n: 9, refusal: 0.5 }",
  AnyPolicy: `optimalPolicy({ ...${hunt}, past: 3 })`,
  RankPolicy: `optimalPolicy(${hunt})`,
  ScorePolicy: `optimalPolicy(${sale})`,
  LawPolicy: `optimalPolicy({ n: 9, distribution: ${bell} })`,
  Recommendation: `decide({ ...${hunt}, seen: [1] })`,
  FiniteLaw: "[1, 2]",
  ContinuousLaw: "{ from: 0, to: 1 }",
  NamedLaw: bell,
  PolicyOptions: `{ ...${hunt}, thresholds: [4, 7], precision: 5 }`,
  "HistoryOptions<number>": '{ seen: [1], prefer: "lower" }',
  GivenWindow: "{ ranks: [1, 1], positions: [4, 9] }",
  GivenQuit: "{ positions: [8, 9] }",
  DealtRounds: `dealPools({ ...${days}, trials: 1 })`,
  "ScenarioReplayOptions<number>": '{ pools: [[1, 2]], ties: "share", assumed: { refusal: 0 } }',
  AssumedOption: "{ assumed: { refusal: 0 } }",
};

const renames = bulletsOf(renameText).flatMap((bullet) => {
  const names = [...bullet.matchAll(/`([A-Z].*?)`/g)].map(([, name]) => name);
  const declare = (type, name) => `const value: ${type} = ${VALUES[name]};`;
  return names
    .slice(0, -1)
    .map((name) => ({ name, before: declare(name, name), after: declare(names.at(-1), name) }));
});

const diffs = codeBlocks(diffText, "diff").map((diff) => {
  const without = (sign) => diff.replace(new RegExp(`^[${sign}].*\n|^.`, "gm"), "");
  return { name: /^[-+](.*)/m.exec(diff)[1].trim(), before: without("+"), after: without("-") };
});

/** A before and an after for each call that behaves differently, under the words that open its step. */
const BEHAVIOURS = {
  "Text in `reason`": [
    `decide({ ...${hunt}, seen: [1] }).reason.startsWith("Make an offer");`,
    `const { action, hint } = decide({ ...${hunt}, seen: [1] }); action === "offer" && hint?.trim();`,
  ],
  "A default `shortlist`": [
    `optimalPolicy({ ...${sale}, departure: 0.1, fallback: 0, precision: 12 });`,
    `optimalPolicy({ ...${sale}, departure: 0.1, fallback: 0, precision: 12, shortlist: 3 });`,
  ],
  "`cutoffs` beside `departure`": [
    `policyOutcomes({ ...${sale}, cutoffs: [[2]], fallback: 0, departure: 0.1 });`,
    `policyOutcomes({ ...${sale}, cutoffs: [[2]], fallback: 0 });`,
  ],
  "`shortlist` beside `recall`": [
    `optimalPolicy({ ...${hunt}, recall: 2, ...{ shortlist: 1 } });`,
    `optimalPolicy({ ...${hunt}, recall: 2 });`,
  ],
  "A cost a day": [
    `optimalPolicy({ ...${days}, arrivals: 2, cost: 0.01 / 2 });`,
    `optimalPolicy({ ...${days}, arrivals: 2, roundCost: 0.01 });`,
  ],
  "Learning the price level": [
    "const mean = (0 + 3) / 2; decide({ n: 9, distribution: { normal: { mean, sd: 1 } }, seen: [3] });",
    `decide({ n: 9, distribution: ${bell}, meanError: 1, seen: [3] });`,
  ],
  "A `rule` function": [
    "simulatePolicy({ n: 2e5, d: 1, trials: 9, rule: (ranks) => ranks.length > 7e4 && ranks.at(-1) === 1 });",
    "simulatePolicy({ n: 2e5, d: 1, trials: 9, thresholds: [70_001] });",
  ],
  "A long `recall`": [
    "decider({ n: 40, d: 5, recall: 20 });",
    "decider({ n: 40, d: 5, recall: 15 });",
  ],
};
const behaviours = Object.entries(BEHAVIOURS).map(([name, [before, after]]) => ({
  name,
  before,
  after,
}));

const entries = ts.createProgram(Object.values(ENTRIES), OPTIONS);

function exportsOf(release) {
  const checker = entries.getTypeChecker();
  const module = checker.getSymbolAtLocation(entries.getSourceFile(ENTRIES[release]));
  return checker.getExportsOfModule(module).map(({ name }) => name);
}

/** Compiles each piece of code as a module that imports all of a release. Gives a way to ask for its errors. */
function compiler(release, codes) {
  const path = `../${ENTRIES[release].replace(/(\.d)?\.ts$/, ".js")}`;
  const imports = `import { ${exportsOf(release).join(", ")} } from "${path}";\nimport { Decimal } from "decimal.js";\n`;
  const nameOf = (code) => resolve(`test/upgrade-${codes.indexOf(code)}.ts`);
  const texts = new Map(codes.map((code) => [nameOf(code), imports + code]));
  const host = ts.createCompilerHost(OPTIONS);
  host.readFile = (name) => texts.get(resolve(name)) ?? ts.sys.readFile(name);
  const parse = host.getSourceFile;
  host.getSourceFile = (name, ...rest) => entries.getSourceFile(name) ?? parse(name, ...rest);
  const program = ts.createProgram([...texts.keys()], OPTIONS, host);
  return (code) => {
    const file = program.getSourceFile(nameOf(code));
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
      ({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"),
    );
  };
}

/** A program of 1.3.0 with nothing done to it but the renames. */
const renamed = (code) =>
  code.replace(/\b(Score|Rank)Scenario\b/g, "Scenario").replace(/\bRankPolicy\b/g, "Policy");

const all = [...renames, ...diffs, ...behaviours];
const errorsIn = {
  old: compiler(
    "old",
    all.map(({ before }) => before),
  ),
  now: compiler(
    "now",
    all.flatMap(({ before, after }) => [renamed(before), after]),
  ),
};

test.each(all)("the step for $name compiles before and after", ({ before, after }) => {
  expect(errorsIn.old(before)).toEqual([]);
  expect(errorsIn.now(after)).toEqual([]);
});

test.each(diffs)("the step for $name is needed after the renames", ({ before }) => {
  expect(errorsIn.now(renamed(before))).not.toEqual([]);
});

describe("the steps", () => {
  test("name each type of 1.3.0 that has gone", () => {
    const known = [...exportsOf("now"), ...renames.map(({ name }) => name.replace(/<.*/, ""))];
    expect(exportsOf("old").filter((name) => !known.includes(name))).toEqual([]);
  });

  test("each have a program here, but for the CSV reader, which has no types", () => {
    const names = bulletsOf(behaviourText).map((bullet) => /\*\*(.*?)\.?\*\*/.exec(bullet)[1]);
    expect(names).toEqual([...Object.keys(BEHAVIOURS), "The CSV reader"]);
    expect(renames.map(({ name }) => name)).toEqual(Object.keys(VALUES));
  });

  test("have no table, and no line of code that is wider than a phone", () => {
    expect(steps).not.toMatch(/^\|/m);
    const lines = codeBlocks(steps, "diff").flatMap((diff) => diff.split("\n"));
    expect(lines.filter((line) => line.length > 36)).toEqual([]);
  });
});

describe("the steps of 2.1.0", () => {
  const [, text] = /^## 2\.1\.0\s+### Upgrade steps(.*?)^### /ms.exec(
    readFileSync("CHANGELOG.md", "utf8"),
  );
  const own = codeBlocks(text, "diff").map((diff) =>
    ["+", "-"].map((sign) => diff.replace(new RegExp(`^[${sign}].*\n|^.`, "gm"), "")),
  );
  const errorsOf = compiler("now", own.flat());

  test.each(own)("step %# is needed, and compiles afterwards", (before, after) => {
    expect(errorsOf(before)).not.toEqual([]);
    expect(errorsOf(after)).toEqual([]);
  });

  test("have no table, and no line of code that is wider than a phone", () => {
    expect(text).not.toMatch(/^\|/m);
    expect(codeBlocks(text, "diff").join("")).not.toMatch(/.{38}/);
  });
});
