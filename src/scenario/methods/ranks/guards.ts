import type { FixedPoint } from "../../solve/fixed-point.js";
import type { Guard, Segment } from "./jump.js";
import type { Guide } from "./walk.js";

// A jump is right only if the guide would make the same moves at every position that it crosses.
// The moves follow the signs of a few quantities: the gains of some ranks, and the value of seeing
// a candidate. This file turns each such sign into a guard, with a margin that allows for rounding.

/** The guards under which the guide's moves last for a whole jump. */
export function guardsOf(
  segment: Omit<Segment, "guards">,
  guide: Guide,
  arithmetic: FixedPoint,
): Guard[] {
  const { rewards, start, position, moves, widths } = segment;
  const { slack } = arithmetic;
  const guards: Guard[] = [];
  const keepAbove = (of: Guard["of"], floor: bigint): void => {
    guards.push({ of, mustNot: "fall", margin: of(start) - floor });
  };
  const keepBelow = (of: Guard["of"], ceiling: bigint): void => {
    guards.push({ of, mustNot: "rise", margin: ceiling - of(start) });
  };
  // A quantity counts as a tie when it is within twice the slack of 0. During a jump, a quantity
  // with a sign may come as near as one slack, and a tie may go as far as four. Without that
  // overlap, a quantity that stays near twice the slack would leave no margin, and every jump would
  // fail.
  const keepSign = (of: Guard["of"]): number => {
    const sign = arithmetic.sign(of(start));
    if (sign >= 0) keepAbove(of, sign > 0 ? slack : -4n * slack);
    if (sign <= 0) keepBelow(of, sign < 0 ? -slack : 4n * slack);
    return sign;
  };

  for (const [index, { runs, quits }] of moves.entries()) {
    const left = index + 1;
    for (const rank of guide.guarded(left)) {
      // While a gain is tied, the worth of the candidate alone decides.
      if (keepSign((y) => y.gain(rewards, left, rank)) === 0)
        keepSign((y) => y.alone(rewards, left, rank));
    }
    if (!guide.weighsStopping) continue;
    if (quits) {
      const noise = BigInt(widths[index] + 1) * slack;
      keepBelow((y) => y.rate(rewards, left, runs, widths[index], position), -noise);
    } else {
      keepAbove((y) => y.going[left], arithmetic.mayTie ? -4n * slack : slack);
    }
  }
  return guards;
}
