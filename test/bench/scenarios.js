import assert from "node:assert/strict";
import { backtest, optimalStrategy, select } from "../../src/index.ts";
import { Baselines } from "../../src/scenario/checks/baselines.ts";
import { doubterOf } from "../../src/scenario/checks/doubts.ts";
import { decide, decider, optimalPolicy, replayPolicy } from "../../src/scenario/index.ts";
import { historyReader } from "../../src/scenario/read/history.ts";
import { readScenario } from "../../src/scenario/read/scenario.ts";
import { poolOf } from "../../src/scenario/sights/recorded.ts";
import { refusalInduction } from "./baselines.js";
import { compare, duration, heading, race, row, size } from "./measure.js";

const policy = (n) => (i) => optimalPolicy({ n: n - (i % 100), d: 10, refusal: 0.33 });
const hunt = { n: { from: 15, to: 40 }, d: 3, refusal: 0.33 };

/** What the checks add, each against the rest of its call. */
export function checks() {
  heading("Checks", "check", "time", "the call with it", "added to the rest");
  const added = (name, [part, whole], call) =>
    row(
      name,
      duration(part),
      `${call}: ${duration(whole)}`,
      `${Math.round((100 * part) / (whole - part))}%`,
    );
  const randoms = (length) => Array.from({ length }, () => Math.random());
  for (const [name, scenario] of Object.entries({
    "n = 40, d = 3, past 100": { n: 40, d: 3, past: randoms(100), refusal: 0.33, precision: 6 },
    "n = 50, d = 10, recall 4": { n: 50, d: 10, recall: 4, refusal: 0.3, precision: 6 },
    "n = 40, a normal law": {
      n: 40,
      distribution: { normal: { mean: 0.5, sd: 0.29 } },
      takeLast: true,
    },
    "n = 2,000, d = 3": { n: 2000, d: 3, precision: 6 },
  })) {
    const { model, given } = readScenario("optimalPolicy", scenario);
    const searches = Array.from({ length: 500 }, () => ({
      seen: randoms(Math.ceil(Math.random() * scenario.n)),
    }));
    const histories = searches.map(historyReader(model, {}, given.past));
    const [advise, doubt] = [decider(scenario), doubterOf(model)];
    const times = race(
      (i) => doubt(histories[i % 500].seen, histories[i % 500].seen.standing.merits),
      (i) => advise(searches[i % 500]),
    );
    added(`\`doubts\`, ${name}`, times, "an answer");
  }

  const [series, game] = [randoms(1e6), optimalStrategy({ n: 100, d: 5 })];
  const { model } = readScenario("optimalPolicy", game);
  const pools = Array.from(
    { length: 1e4 },
    (_, at) => poolOf(model.sight, { keys: series.slice(100 * at, 100 * at + 100) }, "lose").pool,
  );
  const judge = () => {
    const baselines = new Baselines(model);
    for (const pool of pools) baselines.add(pool, Math.random, { value: 0, chosen: [] });
  };
  added(
    "the baselines, 10^6 numbers, n = 100",
    race(judge, (seed) => replayPolicy({ ...game, series, seed })),
    "a replay",
  );
}

export function scenarios() {
  assert(Math.abs(policy(1e4)(0).value.toNumber() - refusalInduction(1e4, 10, 0.33)) < 1e-11);
  heading("Scenarios", "call", "time", "against", "time", "ratio");
  const name = (n) => `\`optimalPolicy\`, n = ${size(n)}, d = 10, refusal 0.33`;
  for (const n of [1e4, 1e6, 1e8]) {
    const walked = Math.min(n, 1e6);
    const against = `the walk in doubles${walked < n ? ", scaled from 10^6" : ""}`;
    compare(
      name(n),
      against,
      policy(n),
      (i) => refusalInduction(walked - (i % 100), 10, 0.33),
      n / walked,
    );
  }
  compare(name(1e15), "itself at n = 10^6", policy(1e15), policy(1e6));

  const series = Array.from({ length: 1e6 }, () => Math.random());
  const rule = optimalStrategy({ n: 100, d: 5 });
  compare(
    "`backtest`, 10^6 numbers, n = 100",
    "`select` on each block",
    (seed) => backtest(series, { ...rule, seed }),
    () => {
      for (let at = 0; at < series.length; at += 100) select(series.slice(at, at + 100), rule);
    },
  );

  compare(
    "`replayPolicy`, the same numbers and rule",
    "`backtest`",
    (seed) => replayPolicy({ ...rule, series, seed }),
    (seed) => backtest(series, { ...rule, seed }),
  );

  const [solved, withPast, decided] = race(
    () => optimalPolicy(hunt),
    () => optimalPolicy({ ...hunt, past: 30 }),
    (i) => decide({ ...hunt, recall: 2, seen: series.slice(i % 999, (i % 999) + 1 + (i % 5)) }),
  );
  row("`optimalPolicy`, the flat hunt", duration(solved), "", "", "");
  row("`optimalPolicy`, the flat hunt with `past: 30`", duration(withPast), "", "", "");
  row("`decide`, the flat hunt with recall 2", duration(decided), "", "", "");
}
