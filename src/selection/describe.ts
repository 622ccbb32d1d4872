import { readStrategy } from "../input/arguments.js";
import { checkOptions } from "../input/keys.js";
import { LIMITS } from "../input/limits.js";
import { partsOf, type Phase } from "../model/phases.js";
import type { ThresholdStrategy } from "../model/types.js";

/** Up to this many later phases are all spelt out. */
const MOST_STEPS = 11;

/** Of a longer list, this many are spelt out before the last. */
const SAMPLE_STEPS = 4;

function describeSteps(steps: readonly Phase[]): string {
  const step = ({ s, first }: Phase, index: number): string =>
    index === 0
      ? `one of the best ${s} so far from candidate ${first}`
      : `the best ${s} from ${first}`;
  if (steps.length <= MOST_STEPS) return steps.map(step).join(", ");
  const shown = steps.slice(0, SAMPLE_STEPS).map(step).join(", ");
  const hidden = steps.length - SAMPLE_STEPS - 1;
  return `${shown}, and so on through ${hidden} more steps to ${step(steps[steps.length - 1], 1)}`;
}

/**
 * The rule in plain English, starting with how many candidates to pass over. Empty phases are
 * merged, and a long list of thresholds, of which it takes a million, is abridged. The
 * wording may change between versions.
 *
 * @example
 * ```js
 * import { describeStrategy } from "satisficing-secretary";
 *
 * console.log(describeStrategy({ n: 100, thresholds: [38] }));
 * // Pass over the first 37 of the 100 candidates, however good. From candidate 38 on, take the first who is the best so far. If nobody qualifies, you end with nobody.
 * ```
 * @category Start here
 */
export function describeStrategy(options: ThresholdStrategy): string {
  checkOptions("describeStrategy", options);
  const strategy = readStrategy(options, { thresholds: LIMITS.longThresholds });
  const { n } = strategy;
  const { passed, phases, forced } = partsOf(strategy);
  if (passed === 0) return "Pass over the first 0: take the very first candidate, whoever it is.";
  if (passed === n)
    return `Pass over the first ${n}, which is all of them: this rule takes nobody.`;

  const sentences = [`Pass over the first ${passed} of the ${n} candidates, however good.`];
  if (phases.length > 0) {
    const [{ s, first }, ...steps] = phases;
    const bar = s === 1 ? "the best so far" : `one of the best ${s} so far`;
    sentences.push(`From candidate ${first} on, take the first who is ${bar}.`);
    if (steps.length > 0) sentences.push(`Lower the bar as you go: take ${describeSteps(steps)}.`);
  }
  const lead = phases.length > 0 ? "If nobody qualifies," : "Then";
  const ending = forced ? `take candidate ${forced.first}, whoever it is` : "you end with nobody";
  return [...sentences, `${lead} ${ending}.`].join(" ");
}
