import { bitLength } from "../../arithmetic/integers.js";
import { checkLimit, type Limit } from "../../input/limits.js";
import { weightOf } from "../core/budget.js";
import type { Model, Payoffs } from "../core/model.js";
import { type Schedule, type Span, widthOf } from "../core/schedule.js";
import { longestJump, normOf, termsOf } from "./jump.js";

const ANYONE: Limit = {
  most: 1e6,
  wayOut:
    "such a stretch is walked one position at a time, so lower n, narrow the ranks or raise fallback",
};

export function checkAnyoneStretch(length: number): void {
  checkLimit("the number of positions in a row at which a rule takes anyone", length, ANYONE);
}

/** Whether a run reaches the worst rank at this position, and so is narrower at the one before. */
export function growsAt(runs: readonly Span[], position: number): boolean {
  return runs.some(([best, worst]) => best <= position && worst >= position);
}

/** The work of one step, or of one term of a jump. */
export function costOfPass(
  model: Model,
  payoffs: Payoffs,
  bits: number,
  deciding: boolean,
): number {
  const { choices, acceptance, sizes } = model;
  const tested = !deciding ? 0 : payoffs.falling ? 2 : payoffs.depth * 0.7;
  const ranks =
    payoffs.depth * weightOf(bits, sizes.shape ? bits : 0) * (sizes.from < sizes.to ? 1.3 : 1);
  return 4 + ranks + choices * (2 + tested) * weightOf(bits, bitLength(acceptance.denominator));
}

/** The steps and terms that take a walk from `last` to `first`, where no decision changes. */
function passesOver(first: number, last: number, norm: number, bits: number): number {
  const share = longestJump(1e15, norm) / 1e15;
  if (share === 0) return last - first + 1;
  const terms = termsOf(1e15, share * 1e15, bits);
  const stepped = Math.min(Math.max((2 * terms) / share, first), last);
  return Math.min(
    last - first + 1,
    stepped - first + terms * (1 + Math.log(last / stepped) / share),
  );
}

/** The sizes that are walked one at a time. */
function singleSizes({ sizes }: Model, payoffs: Payoffs): number {
  return sizes.shape || payoffs.lists.length > 1 ? sizes.to - sizes.from : 0;
}

/** About how much work finding the best rule takes. Each rank's offers begin once for each `left`. */
export function workOfBest(model: Model, bits: number): number {
  const { sizes, payoffs, choices } = model;
  const { depth } = payoffs;
  const passes =
    singleSizes(model, payoffs) +
    passesOver(1, sizes.to, normOf(depth, depth), bits) +
    0.6 * choices * (depth + 1) * bits;
  return Math.min(passes, sizes.to) * costOfPass(model, payoffs, bits, true);
}

/** About how much work following a rule takes. */
export function workOfSchedule(
  model: Model,
  payoffs: Payoffs,
  schedule: Schedule,
  bits: number,
): number {
  let passes = singleSizes(model, payoffs);
  for (const stretches of new Set(schedule)) {
    for (const { first, last, runs, quits } of stretches) {
      const offered = quits ? [] : runs;
      for (const [best, worst] of offered) {
        const growing = Math.max(
          Math.min(worst, last) - Math.max(best, first, payoffs.depth + 1) + 1,
          0,
        );
        checkAnyoneStretch(growing);
        passes += growing;
      }
      passes += passesOver(first, last, normOf(payoffs.depth, widthOf(offered, last)), bits);
    }
  }
  return Math.min(passes, model.sizes.to) * costOfPass(model, payoffs, bits, false);
}
