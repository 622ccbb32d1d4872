// What few digits cost, against the same walks as plain loops in doubles.
import assert from "node:assert/strict";
import { decide, decider, optimalPolicy } from "../../src/scenario/index.ts";

import { listWindow } from "../../src/scenario/methods/tables/reach/window.ts";
import { listBoards, pastInduction, recallInduction, refusalInduction } from "./baselines.js";
import { duration, figure, heading, median, race, row, timed } from "./measure.js";

const randoms = (length) => Array.from({ length }, () => Math.random());

/** Follows `decide` through whole searches, and times each call. */
export function searches() {
  const times = [];
  for (let trial = 0; trial < 20; trial++) {
    const search = { n: 30, d: 3, past: randoms(100), seen: [] };
    for (let action = "continue"; action === "continue";) {
      search.seen.push(Math.random());
      const [step, ms] = timed(() => decide(search));
      times.push(ms);
      action = step.action;
    }
  }
  heading("Whole searches", "`decide`, n = 30, d = 3, past 100", "calls", "median", "slowest");
  row("20 digits", times.length, duration(median(times)), duration(Math.max(...times)));
}

export function digits() {
  const states = listWindow({ slots: 5, depth: 10, keepsOutsiders: false });
  const [boards, moreBoards] = [listBoards(3, 101), listBoards(3, 151)];
  const walks = [
    [
      "n = 10^4, d = 10, refusal 0.33",
      { n: 1e4, d: 10, refusal: 0.33 },
      () => refusalInduction(1e4, 10, 0.33),
    ],
    [
      "n = 50, d = 10, refusal 0.3, recall 4",
      { n: 50, d: 10, refusal: 0.3, recall: 4 },
      () => recallInduction(states, 50, 10, 0.3),
    ],
    [
      "n = 40, d = 3, refusal 0.33, past 100",
      { n: 40, d: 3, refusal: 0.33, past: 100 },
      () => pastInduction(boards, 40, 0.33),
    ],
    [
      "n = 100, d = 3, refusal 0.33, past 150",
      { n: 100, d: 3, refusal: 0.33, past: 150 },
      () => pastInduction(moreBoards, 100, 0.33),
    ],
  ];
  heading(
    "Digits",
    "`optimalPolicy`",
    "the plain loop",
    "at 6 digits",
    "ratio",
    "at 20 digits",
    "ratio",
  );
  for (const [name, scenario, baseline] of walks) {
    const solve = (precision) => () => optimalPolicy({ ...scenario, precision });
    assert(Math.abs(solve(8)().value.toNumber() - baseline()) < 1e-8);
    const [plain, few, many] = race(baseline, solve(6), solve(20));
    row(
      name,
      duration(plain),
      duration(few),
      `${figure(few / plain)}×`,
      duration(many),
      `${figure(many / plain)}×`,
    );
  }

  heading(
    "Deciders",
    "`decider`",
    "digits",
    "to make it",
    "its slowest answer",
    "an answer",
    "making over answering",
  );
  for (const [name, scenario] of walks.slice(1, 3)) {
    for (const precision of [6, 20]) {
      const options = { ...scenario, past: scenario.past && randoms(scenario.past), precision };
      const searches = Array.from({ length: 500 }, (_, index) => ({
        seen: randoms(1 + (index % scenario.n)),
      }));

      const [advise, making] = timed(() => decider(options));
      const slowest = Math.max(...searches.map((search) => timed(() => advise(search))[1]));
      const [each] = race((i) => advise(searches[i % searches.length]));
      row(
        name,
        precision,
        duration(making),
        duration(slowest),
        duration(each),
        `${figure(making / each)}×`,
      );
    }
  }
}
