// Searches with a deadline, against the same walks as plain loops in doubles.
import assert from "node:assert/strict";
import { dealPools, decider, optimalPolicy } from "../../src/scenario/index.ts";
import { Patterns } from "../../src/scenario/methods/tables/reach/patterns.ts";
import { listShortlist } from "../../src/scenario/methods/tables/reach/shortlist.ts";
import { listSubsets } from "../../src/scenario/methods/tables/reach/subsets.ts";
import { huntInduction, listBoards, shortlistInduction } from "./baselines.js";
import { compare, duration, figure, heading, race, row, timed } from "./measure.js";

export const CLOCK = { rounds: 30, arrivals: { poisson: 0.5 }, departure: 0.1, refusal: 0.33 };

export function rounds() {
  const bounds = { depth: 3, slots: 3, outsiders: 0 };
  const [subsets, boards] = [listSubsets(bounds, 31, "some"), listBoards(3, 31)];
  const newcomers = new Patterns(bounds).newcomers().map((pattern) => pattern * boards.count);
  const next = Array.from({ length: 8 }, (_, pattern) =>
    newcomers.subarray(4 * pattern, 4 * pattern + 4),
  );
  const [shortlists, scoreBoards] = [listShortlist(3, 101, "some"), listBoards(3, 101)];
  const scores = { distribution: { from: 1, to: 100, step: 1 }, shortlist: 3, fallback: 0 };
  heading("Rounds", "`optimalPolicy` on the hunt's clock", "time", "against", "time", "ratio");
  for (const [name, goal, baseline] of [
    ["d = 3, past 30", { d: 3, past: 30 }, () => huntInduction(subsets, next, boards, CLOCK)],
    [
      "100 scores, a shortlist of 3",
      scores,
      () => shortlistInduction(shortlists, scoreBoards, CLOCK),
    ],
  ]) {
    const solve = () => optimalPolicy({ ...CLOCK, ...goal });
    assert(Math.abs(solve().value.toNumber() / baseline() - 1) < 1e-6);
    compare(name, "the plain loop", solve, baseline);
  }

  heading(
    "Deciders with rounds",
    "`decider` on the hunt's clock",
    "to make it",
    "its slowest answer",
    "an answer",
    "making over answering",
  );
  for (const [name, goal] of [
    ["d = 3, past 15", { d: 3, past: Array.from({ length: 15 }, () => 100 * Math.random()) }],
    ["100 scores", scores],
  ]) {
    const { pools } = dealPools({ ...CLOCK, distribution: { from: 1, to: 100 }, trials: 500 });
    const searches = pools.map((pool, index) => ({ seen: pool.slice(0, 1 + (index % 30)) }));
    const [advise, making] = timed(() => decider({ ...CLOCK, ...goal }));
    const slowest = Math.max(...searches.map((search) => timed(() => advise(search))[1]));
    const [each] = race((i) => advise(searches[i % searches.length]));
    row(name, duration(making), duration(slowest), duration(each), `${figure(making / each)}×`);
  }
}
