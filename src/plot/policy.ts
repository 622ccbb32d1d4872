import { about, mismatch } from "../input/errors.js";
import { ruleToTell } from "../scenario/compose/playing.js";
import { hasRoundsOrDeparture, lastRound, reachKey } from "../scenario/model/rounds.js";
import type { Rule } from "../scenario/model/rule.js";
import { readPolicy, type Request } from "../scenario/read/rule.js";
import type { RuleOptions } from "../scenario/types/rule.js";
import type { SearchScenario } from "../scenario/types/scenario.js";
import { Frame, readWidth, TEXT_SIZE, type WidthOption } from "./frame.js";
import { cutoffLayers, offerBoxes, stopLayer, takesAnyone, windowLayer } from "./policy-layers.js";
import { sample } from "./sample.js";
import { colourKey, COLOURS, count, finish, lettersUpTo, type Plot, wholeAxis } from "./spec.js";

const MOST_PANELS = 4;

function ruleToDraw(request: Request): Rule {
  const drawn = ruleToTell(request, 8);
  if (drawn) return drawn;
  // The keys allow a rule of cutoffs, but this search is too large for them, or its scores are.
  const key = reachKey(request.model) ?? "n";
  throw mismatch(key, `policyPlot has no cutoffs to draw for a search of this size: use decide`);
}

/**
 * A scenario's rule: the relative ranks that get an offer at each position, or with a distribution
 * its cutoffs, and where it stops. With no rule given, it draws the best one.
 *
 * There is a panel for each number of choices left, or for four of them. A rule with many steps is
 * sampled, so the plot stays small at any `n`.
 *
 * @throws TypeError if the best rule is not plain data, as with `recall` or `past`: use `decide`.
 * @example
 * ```js
 * import { policyPlot } from "satisficing-secretary/plot";
 *
 * const plot = policyPlot({ n: { from: 15, to: 40 }, d: 3, refusal: 0.33, width: 340 });
 * console.log(plot.description.startsWith("When to make an offer, n = 15 to 40")); // true
 * ```
 * @category Plots
 */
export function policyPlot(options: SearchScenario & RuleOptions & WidthOption): Plot {
  const request = readPolicy("policyPlot", options);
  about("width", () => readWidth(options));
  const { model } = request;
  const [{ from }, to] = [model.sizes, lastRound(model)];
  const unit = model.rounds ? "Round" : "Position";
  const { stretches, cutoffs, onRanks } = ruleToDraw(request);
  const lefts = sample(1, model.choices, MOST_PANELS).reverse();
  const boxes = lefts.map((left) => (onRanks ? offerBoxes(stretches[left - 1], to) : []));
  const top = Math.max(1, ...boxes.flat().map(({ worst }) => worst));
  const stops = lefts.some((left) => stretches[left - 1].some(({ quits }) => quits));
  const frame = new Frame(options, {
    axis: cutoffs ? 9 : lettersUpTo(top),
    legend: stops ? 13 : undefined,
  });
  // Where the score is the goal, the searcher is often a seller or a buyer, who accepts a bid or a
  // price. To them, "make an offer" would read backwards.
  const { paysScores } = model.sight;
  const kind = paysScores ? "Accept" : "Make an offer";
  const kinds = { [kind]: COLOURS.blue, Stop: COLOURS.orange };
  const color = { ...colourKey("kind", kinds), legend: stops ? { symbolStrokeWidth: 0 } : null };
  const x = wholeAxis("from", unit, [0.5, to + 0.5]);
  const prices = model.sight.direction < 0;
  // A rule that takes only the best so far, from the start, needs no panel of ranks beside its cutoffs.
  const onlyTheBest =
    !!cutoffs &&
    onRanks &&
    stretches.every(([{ last, runs }]) => last === to && runs.join() === "1,1");
  const source = request.rule ? "cutoffs" : "distribution";
  const views = lefts.flatMap((left, index) => {
    const title =
      lefts.length > 1 ? { text: `${count(left)} left to choose`, fontSize: TEXT_SIZE } : undefined;
    const band = stops ? [stopLayer(stretches[left - 1], to, unit, x, color)] : [];
    const layers = [
      ...(cutoffs
        ? [about(source, () => cutoffLayers(cutoffs[left - 1], prices, unit, x, color, kind))]
        : []),
      ...(onRanks && !onlyTheBest ? [[windowLayer(boxes[index], top, x, color)]] : []),
    ];
    return layers.map((own) => ({ title, layer: [...own, ...band] }));
  });

  const notes: string[] = [];
  const [score, side] = prices ? ["price", "on or below"] : ["score", "on or above"];
  if (paysScores)
    notes.push(
      hasRoundsOrDeparture(model)
        ? `Accept the best ${score} that you can still have, if it is ${side} the line.`
        : `Accept a ${score} that is ${side} the line.`,
    );
  else if (cutoffs)
    notes.push(
      `Offer ${onlyTheBest ? "to the best so far if" : "where"} the ${score} is ${side} the line.`,
    );
  if (
    cutoffs &&
    lefts.some((left) => cutoffs[left - 1].some((cutoff) => takesAnyone(cutoff, prices)))
  )
    notes.push(`In the pale band any ${score} will do.`);
  if (onRanks && !onlyTheBest)
    notes.push(
      `${cutoffs ? "The candidate must also be" : "Offer to a candidate"} in the blue area. Rank 1 is the best so far.`,
    );
  if (onlyTheBest && model.takeLast) notes.push("The last candidate gets an offer at any rank.");
  if (stops)
    notes.push(
      `Stop rather than ${model.rounds ? "enter a round" : "see a candidate"} in the orange band.`,
    );
  if (lefts.length < model.choices)
    notes.push(`${lefts.length} of the ${count(model.choices)} rules are drawn.`);
  const size = from === to ? count(to) : `${count(from)} to ${count(to)}`;
  const ofScores = prices ? "The most to pay" : "The least to accept";
  const title = paysScores ? ofScores : "When to make an offer";
  const vconcat = views.map((view) => ({
    ...view,
    width: frame.inner,
    height: views.length > 1 ? 130 : 220,
  }));
  return finish(frame, `${title}, ${model.rounds ? `${count(to)} rounds` : `n = ${size}`}`, notes, {
    vconcat,
  });
}
