import type { FixedGauge } from "../../core/fixed-gauge.js";
import type { Leg, Watch } from "./jump.js";
import type { Guide } from "./walk.js";

/** What must not cross 0 during a jump, for the guide's moves to last. */
export function watchesOf(leg: Omit<Leg, "watches">, guide: Guide, gauge: FixedGauge): Watch[] {
  const { rewards, start, position, moves, widths } = leg;
  const watches: Watch[] = [];
  const keepAbove = (of: Watch["of"], floor: bigint): void => {
    watches.push({ of, mustNot: "fall", margin: of(start) - floor });
  };
  const keepBelow = (of: Watch["of"], ceiling: bigint): void => {
    watches.push({ of, mustNot: "rise", margin: ceiling - of(start) });
  };
  // A sign is called at twice the slack. It lasts down to the slack, and a tie up to four times
  // the slack, so that a quantity which sits at the edge of a tie cannot stall the jumps.
  const keepSign = (of: Watch["of"]): number => {
    const sign = gauge.sign(of(start));
    if (sign >= 0) keepAbove(of, sign > 0 ? gauge.slack : -4n * gauge.slack);
    if (sign <= 0) keepBelow(of, sign < 0 ? -gauge.slack : 4n * gauge.slack);
    return sign;
  };

  for (const [index, { runs, quits }] of moves.entries()) {
    const left = index + 1;
    for (const rank of guide.watched(left)) {
      // While a gain is tied, the worth of the candidate alone decides.
      if (keepSign((y) => y.gain(rewards, left, rank)) === 0)
        keepSign((y) => y.alone(rewards, left, rank));
    }
    if (!guide.weighsStopping) continue;
    if (quits) {
      const noise = BigInt(widths[index] + 1) * gauge.slack;
      keepBelow((y) => y.rate(rewards, left, runs, widths[index], position), -noise);
    } else {
      keepAbove((y) => y.going[left], gauge.mayTie ? -4n * gauge.slack : gauge.slack);
    }
  }
  return watches;
}
