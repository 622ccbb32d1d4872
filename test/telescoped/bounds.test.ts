import fc from "fast-check";
import { expect, test } from "vitest";
import { SLACK } from "../../src/arithmetic/real.js";
import { topGoal } from "../../src/telescoped/goal.js";
import { meanInterviews, meanRank } from "../../src/telescoped/means.js";
import { rankChances } from "../../src/telescoped/rank-table.js";
import { strategyValue } from "../../src/telescoped/strategy-value.js";
import { phasesOf } from "../../src/model/phases.js";
import { between, lateStrategies, strategies } from "../support/arbitraries.js";
import { exactRank, exactSuccess, walkForward } from "../support/oracles.js";

// Correct rounding rests on two claims about each value. A rounded result would seldom show that
// one was false, so these tests check the claims themselves.

function expectClaims(real, { numerator, denominator }, bits) {
  const error = real.approximate(bits) * denominator - (numerator << BigInt(bits));
  expect(error < 0n ? -error : error).toBeLessThanOrEqual(SLACK * denominator);
  expect(denominator).toBeLessThanOrEqual(1n << BigInt(real.denominatorBits));
}

const cases = [fc.oneof(strategies(12, 12), strategies(120, 60)), between(1, 200)];

test("a rule's value is within its slack, and its denominator within its bound", () => {
  fc.assert(
    fc.property(...cases, (strategy, bits) => {
      const { n, d, thresholds, takeLast } = strategy;
      expectClaims(
        strategyValue(topGoal(n, d), thresholds, takeLast),
        exactSuccess(strategy),
        bits,
      );
    }),
  );
});

test("so is the chance of a rank", () => {
  fc.assert(
    fc.property(...cases, fc.nat(), (strategy, bits, pick) => {
      fc.pre(strategy.thresholds[0] > 1);
      const rank = 1 + (pick % strategy.n);
      expectClaims(rankChances(strategy, rank)[rank - 1], exactRank(strategy, rank), bits);
    }),
  );
});

test("so is a late rank, whose terms start below one unit and grow", () => {
  const strategy = { n: 300, thresholds: new Array(35).fill(45), takeLast: false };
  expectClaims(rankChances(strategy, 250)[249], exactRank(strategy, 250), 20);
});

test("so are the mean interviews and the mean rank", () => {
  fc.assert(
    fc.property(fc.oneof(cases[0], lateStrategies), cases[1], (strategy, bits) => {
      const { n, thresholds } = strategy;
      const [, interviews, rank] = walkForward(strategy, Math.min(thresholds[0], n)).summary;
      fc.pre(rank !== undefined);
      expectClaims(meanInterviews(n, phasesOf(strategy)), interviews, bits);
      expectClaims(meanRank(n, phasesOf(strategy)), rank, bits);
    }),
  );
});
