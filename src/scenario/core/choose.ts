import { type Fraction, scale } from "../../arithmetic/fraction.js";
import type { Gauge } from "./gauge.js";

/** An offer that could be made. Both values are gains over the fallback. */
export interface Prospect {
  /** Making the offer, and acting for the best afterwards. */
  readonly value: bigint;
  /** The candidate alone. */
  readonly alone: bigint;
}

/** What can be done at one moment of a search. Every value is over `divisor`. */
export interface Appraisal {
  readonly gauge: Gauge;
  readonly divisor: bigint;
  /** One for each candidate within reach, the best ranked first. */
  readonly offers: readonly Prospect[];
  /** What going on gains over stopping, where it can be done. */
  readonly onward: bigint | undefined;
}

export interface Verdict {
  readonly action: "offer" | "continue" | "stop";
  /** The index of the offer most worth making, or −1 if there is none. */
  readonly best: number;
}

/** An offer's value, from the values after a refusal and after a hire. Under one unit off. */
export function offerValue(refused: bigint, hired: bigint, acceptance: Fraction): bigint {
  return acceptance.denominator === 1n ? hired : refused + scale(hired - refused, acceptance);
}

/** The best action, by the rules for ties. With `eager`, a tie with passing always offers. */
export function chooseAction(
  { gauge, offers, onward }: Omit<Appraisal, "divisor">,
  cost: bigint,
  eager: boolean = false,
): Verdict {
  let best = offers.length > 0 ? 0 : -1;
  for (let index = 1; index < offers.length; index++) {
    const [rival, { value, alone }] = [offers[index], offers[best]];
    if ((gauge.sign(rival.value - value) || gauge.sign(rival.alone - alone)) > 0) best = index;
  }
  // With no cost, going on never loses.
  const goesOn = onward !== undefined && (cost === 0n || gauge.sign(onward) >= 0);
  if (best >= 0) {
    const { value, alone } = offers[best];
    const edge = gauge.sign(value - (goesOn ? onward : 0n)) || (eager ? 1 : gauge.sign(alone));
    if (edge > 0) return { action: "offer", best };
  }
  return { action: goesOn ? "continue" : "stop", best };
}
