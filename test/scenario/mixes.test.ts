import { readFileSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { KEY_LISTS } from "../../docs/tools/key-lists.js";
import { remembered } from "../../src/arithmetic/remembered.js";
import { CALLS, SCENARIO_KEYS } from "../../src/input/scenario-keys.js";
import { policyPlot } from "../../src/plot/index.js";
import * as scenario from "../../src/scenario/index.js";
import { LEAVING_MIX, MIXES } from "../../src/scenario/read/mixes.js";
import { THOROUGH } from "../support/thorough.js";

// Every pair of keys is tried in every call. A call must fail with the first row of the table that
// it breaks, and must work if it breaks none.

// The 10,000 shuffles of a replay would take most of the time, and check no key.
vi.mock("../../src/scenario/play/shuffles.js", () => import("../support/no-shuffles.js"));

const ROWS = [...MIXES, LEAVING_MIX];
const SCORES = [1, 3];
const NORMAL = { normal: { mean: 2, sd: 1 } };
const CANDIDATES = Symbol("the candidates, in the shape that the search needs");

/** Each key has a value of each form that the table tells apart. */
const VALUES = {
  n: [2, { from: 1, to: 2 }],
  rounds: [2],
  arrivals: [1, { poisson: 0.01 }],
  d: [1, 2],
  payoffs: [[2, 1], (rank) => -rank],
  distribution: [SCORES, NORMAL],
  past: [2, [1, 3], 0],
  prefer: ["lower"],
  choices: [2],
  refusal: [0.5],
  cost: [0.1],
  roundCost: [0.1],
  fallback: [-1, undefined],
  recall: [1, 0],
  departure: [0.5, 1, undefined],
  shortlist: [2],
  takeLast: [true],
  discount: [0.9],
  meanError: [1, 0],
  spreadError: [0.5],
  rateError: [0.5],
  precision: [3],
  windows: [[{ positions: [1, 2], ranks: [1, 1] }]],
  thresholds: [[2]],
  cutoffs: [2, [2, 2]],
  quits: [[{ positions: [2, 2] }], []],
  rule: [() => true],
  assumed: [{ refusal: 0 }, { n: 2 }, { arrivals: { poisson: 0.01 } }, { distribution: SCORES }],
  against: [{ rule: () => true }],
  seen: [CANDIDATES, undefined],
  accepted: [[]],
  refused: [[]],
  gone: [[]],
  leaving: [[1]],
  ended: [false],
  score: [(candidate) => candidate],
  compare: [(a, b) => a - b],
  ties: ["random"],
  seed: [1],
  trials: [1],
  onProgress: [() => {}],
  pools: [CANDIDATES],
  series: [[1, 3, 2, 1, 3, 2]],
  width: [400],
};

const LENGTHS = [{ n: 2 }, { rounds: 2, departure: 0.5 }];
const GOALS = [{ d: 1 }, { distribution: SCORES }];

/** A pair is put on top of each of these. Its own length or goal takes the place of theirs. */
const BASES = THOROUGH
  ? LENGTHS.flatMap((length) => GOALS.map((goal) => [length, goal]))
  : LENGTHS.map((length, at) => [length, GOALS[at]]);

/** Some lines take more than two keys to break. */
const LONGER = [
  { n: 2, discount: 0.9, fallback: undefined },
  { n: 2, distribution: NORMAL, fallback: undefined },
];

/** The options of a call: a pair of keys, and whatever else the call must have. */
function optionsOf(call, pair, length, goal) {
  const options = {
    ...("n" in pair ? {} : "rounds" in pair ? LENGTHS[1] : length),
    ...(goal.d && ("d" in pair || "payoffs" in pair) ? {} : goal),
    fallback: 0,
    trials: 1,
    ...(call === "decide" && { seen: CANDIDATES }),
    ...(call === "replayPolicy" && !("series" in pair) && { pools: CANDIDATES }),
    ...pair,
  };
  const past = options.past === 2 ? [[1, 3]] : [];
  const pool = options.rounds ? [...past, [3], [1]] : [...past.flat(), 3, 1];
  if (options.seen) options.seen = options.rounds ? [[3]] : [3];
  if (options.pools) options.pools = [pool];
  return options;
}

/** What the table's words mean, written apart from the library's own tests of them. */
function factsOf(call, options) {
  const read = Object.entries(options).filter(([key]) => SCENARIO_KEYS[key].usedBy.includes(call));
  const own = Object.fromEntries(read);
  const has = (...keys) => keys.some((key) => own[key] !== undefined);
  const [ranks, goesBack, several] = [has("d", "payoffs"), own.departure < 1, own.choices > 1];
  const scores = has("distribution") && !ranks;
  const rule = has("windows", "thresholds", "cutoffs", "rule");
  const solves = !(rule && /simulate|replay/.test(call));
  const shortlist = has("shortlist") && (has("rounds") || goesBack);
  const poisson = own.arrivals?.poisson > 0;
  const quits = own.quits?.length > 0;
  const oneSize = has("rounds") ? !poisson : own.n === 2;
  const sure = own.takeLast && oneSize && !has("refusal", "discount") && !quits;
  const onlyTheBest = own.d === 1 && !several && !has("cost", "roundCost") && !(own.fallback < 0);
  return {
    ...Object.fromEntries(
      Object.keys(SCENARIO_KEYS).map((key) => [key, has(key) && own[key] !== 0]),
    ),
    [call]: true,
    quits,
    "a call for the value or the rule of a whole search": !/decide|simulate|replay|deal/.test(call),
    "live advice": call.startsWith("decide"),
    "drawing the best rule": call === "policyPlot" && !rule,
    "assumed with n": own.assumed?.n,
    "assumed with arrivals": own.assumed?.arrivals,
    "assumed with a distribution": own.assumed?.distribution,
    "accepted, refused, gone, leaving or ended": has(
      "accepted",
      "refused",
      "gone",
      "leaving",
      "ended",
    ),
    'ties: "random"': own.ties === "random",
    "past as a count": own.past === 2,
    "past as a list": Array.isArray(own.past),
    "a flat list as cutoffs": Array.isArray(own.cutoffs),
    "a rule on ranks": has("windows", "thresholds"),
    "a given rule": rule,
    "a fallback": has("fallback"),
    "a fallback or a sure choice": has("fallback") || sure,
    "a departure below 1": goesBack,
    "several choices": several,
    "several choices with going back": several && goesBack,
    "several choices with going back, unless the arrivals are Poisson":
      several && goesBack && !poisson,
    "rounds with Poisson arrivals": poisson,
    "arrivals with no upper end": poisson,
    "a shortlist beside rounds or a departure below 1": shortlist,
    "a function as payoffs": typeof own.payoffs === "function",
    "d or payoffs with rounds": ranks && has("rounds"),
    "d or payoffs with a departure below 1": ranks && goesBack,
    "d or payoffs beside a distribution": ranks && has("distribution"),
    "d or payoffs beside a distribution, except d: 1 with one choice, no cost and no negative fallback":
      ranks && has("distribution") && !onlyTheBest,
    "solving for d or payoffs": ranks && solves,
    "solving with a shortlist beside rounds or a departure below 1": shortlist && solves,
    "a continuous distribution": own.distribution === NORMAL,
    "the score as the goal": scores,
    "cutoffs where the score is the goal": scores && has("cutoffs"),
    "a score as the goal with rounds or a departure below 1": scores && (has("rounds") || goesBack),
    "a score as the goal from a distribution with no worst score":
      scores && own.distribution === NORMAL,
    "discount on a score": scores && has("discount"),
  };
}

/** The first row that some facts break in a call, and the words that its error starts with. */
function faultOf(call, facts) {
  for (const row of ROWS) {
    if (row.calls?.includes(call) === false || !facts[row.subject]) continue;
    const excluded = row.excludes?.find((fact) => facts[fact]);
    if (excluded)
      return { row, key: row.key, words: `${row.subject} cannot go with ${excluded}: ` };
    if (row.needs && !facts[row.needs])
      return { row, key: row.key, words: `${row.subject} needs ${row.needs}: ` };
  }
}

/** The fault of the options themselves, or else that of the scenario which they assume. */
function faultOfOptions(call, options) {
  const fault = faultOf(call, factsOf(call, options));
  if (fault || !options.assumed) return fault;
  const believed = faultOf(call, factsOf(call, { ...options, ...options.assumed }));
  return believed && { ...believed, key: "assumed", words: `under assumed, ${believed.words}` };
}

function errorOf(call, options) {
  try {
    (call === "policyPlot" ? policyPlot : scenario[call])(options);
  } catch (error) {
    return error;
  }
}

const refuses = (call, key) => SCENARIO_KEYS[key].refusal?.by.includes(call) ?? false;

/** The different options that the pairs of keys give for a call, each with the fault that it has. */
const casesOf = remembered((call) => {
  const choices = Object.entries(VALUES)
    .filter(([key]) => SCENARIO_KEYS[key].usedBy.includes(call))
    .flatMap(([key, values]) => values.map((value) => ({ [key]: value })));
  const pairs = choices.flatMap((one, at) =>
    choices.slice(at).map((other) => ({ ...one, ...other })),
  );
  const all = [...pairs, ...LONGER].flatMap((pair) =>
    BASES.map(([length, goal]) => optionsOf(call, pair, length, goal)),
  );
  const textOf = (options) =>
    JSON.stringify(Object.entries(options).sort(), (_, value) =>
      typeof value === "function" ? "a function" : value,
    );
  const distinct = new Map(all.map((options) => [textOf(options), options]));
  return Array.from(distinct, ([text, options]) => {
    return { call, text, options, fault: faultOfOptions(call, options) };
  });
});

test("every key has values to try", () => {
  expect(Object.keys(VALUES).sort()).toEqual(Object.keys(SCENARIO_KEYS).sort());
});

test.each(CALLS)("%s refuses just the pairs of keys that the table says", (call) => {
  const wrong = [];
  for (const { text, options, fault } of casesOf(call)) {
    // A call with no history at all lacks an argument, which is no mix.
    if (!fault && call === "decide" && !options.seen) continue;
    const error = errorOf(call, options);
    const isRight = fault
      ? error?.name === "TypeError" &&
        error.key === fault.key &&
        error.message.startsWith(fault.words)
      : error === undefined;
    if (!isRight) wrong.push(`${text}: ${error?.message} for ${fault?.words}`);
  }
  expect(wrong).toEqual([]);
});

test("each line of the table is broken by some pair, in each call that it names", () => {
  const faults = CALLS.flatMap(casesOf).map(({ call, fault }) => ({ call, ...fault }));
  const unreached = ROWS.flatMap((row) => {
    const own = faults.filter((fault) => fault.row === row);
    const facts = (row.excludes ?? [row.needs]).filter(
      (fact) => !own.some(({ words }) => words.endsWith(` ${fact}: `)),
    );
    const calls = (row.calls ?? []).filter((call) => !own.some((fault) => fault.call === call));
    return [...facts, ...calls].map((missing) => `${row.subject}: ${missing}`);
  });
  // The rows about bestCutoffs come before the first two, and decider gets its history later.
  expect(unreached).toEqual([
    "solving for d or payoffs: bestCutoffs",
    "solving with a shortlist beside rounds or a departure below 1: bestCutoffs",
    "leaving: decider",
  ]);
  expect(() => scenario.decider({ n: 2, d: 1 })({ seen: [1], leaving: [1] })).toThrow(
    "leaving needs the score as the goal",
  );
});

test.each(CALLS)("%s refuses or ignores each key that it does not read", (call) => {
  const resultOf = (options) => {
    const result = (call === "policyPlot" ? policyPlot : scenario[call])(options);
    return call === "decider" ? result({ seen: [3] }) : result;
  };
  const plain = optionsOf(call, {}, LENGTHS[0], GOALS[1]);
  for (const [key, { usedBy }] of Object.entries(SCENARIO_KEYS)) {
    if (usedBy.includes(call)) continue;
    const options = optionsOf(call, { [key]: VALUES[key][0] }, LENGTHS[0], GOALS[1]);
    if (refuses(call, key))
      expect(errorOf(call, options)).toMatchObject({ name: "TypeError", key });
    else expect(resultOf(options), key).toEqual(resultOf(plain));
  }
});

test.each(Object.keys(KEY_LISTS))("the manual's list of %s is up to date", (name) => {
  expect(readFileSync("docs/keys.md", "utf8")).toContain(KEY_LISTS[name]());
});
