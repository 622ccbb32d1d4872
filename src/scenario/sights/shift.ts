import type { Laws } from "../model/law.js";
import type { Moment } from "../model/model.js";
import type { Learned } from "../model/sight.js";

/** A score further than this many sds from what was expected is taken for a slip or a lowball. */
const OUTLYING = 3;

/**
 * Gives what a search has shown of the amount by which all scores are off their laws. Each score is weighed by one over
 * its law's variance, and the law itself by one over `meanError` squared. That is the posterior mean for a normal law.
 */
export function learnerOf(laws: Laws, meanError: number): (moment: Moment) => Learned {
  const prior = meanError * meanError;
  // A game asks again as it goes on, and then only its newcomers are added.
  let known:
    { moment: Moment; count: number; sum: number; weight: number; outliers: number[] } | undefined;
  return (moment) => {
    if (known?.moment !== moment)
      known = { moment, count: 0, sum: 0, weight: 1 / prior, outliers: [] };
    while (meanError > 0 && known.count < moment.position) {
      const position = ++known.count;
      const { mean, variance } = laws.at(laws.isByPosition ? moment.roundOf(position) : 1).curve();
      const residual = Number(moment.score(position)) - Number(laws.direction) * mean;
      if (residual * residual > OUTLYING * OUTLYING * (variance + prior))
        known.outliers.push(position);
      else
        [known.sum, known.weight] = [known.sum + residual / variance, known.weight + 1 / variance];
    }
    return { shift: known.sum / known.weight, outliers: known.outliers };
  };
}
