import { stateRule } from "../scenario/methods.js";
import { readPolicy } from "../scenario/read/rule.js";
import type { PolicyOptions } from "../scenario/rule-types.js";
import { Frame, readWidth, TEXT_SIZE, type WidthOption } from "./frame.js";
import { cutoffLayer, offerBoxes, stopLayer, windowLayer } from "./policy-layers.js";
import { sample } from "./sample.js";
import { colourKey, COLOURS, count, finish, lettersUpTo, type Plot, wholeAxis } from "./spec.js";

const MOST_PANELS = 4;

const KINDS = { "Make an offer": COLOURS.blue, Stop: COLOURS.orange };

/**
 * A scenario's rule: the relative ranks that get an offer at each position, or with a distribution
 * its cutoffs, and where it stops. With no rule given, it draws the best one.
 *
 * There is a panel for each number of choices left, or for four of them. A rule with many steps is
 * sampled, so the plot stays small at any `n`.
 *
 * @throws TypeError with `recall`, whose rule depends on everyone within reach: use `decide`.
 * @example
 * ```js
 * import { policyPlot } from "satisficing-secretary/plot";
 *
 * const plot = policyPlot({ n: { from: 15, to: 40 }, d: 3, refusal: 0.33, width: 340 });
 * plot.description.startsWith("When to make an offer, n = 15 to 40"); // true
 * ```
 * @category Plots
 */
export function policyPlot(options: PolicyOptions & WidthOption): Plot {
  const { model, given, budget } = readPolicy("policyPlot", options, "width");
  if (model.recall > 0) {
    throw new TypeError(
      "policyPlot cannot draw a rule with recall, which depends on everyone within reach: use decide",
    );
  }
  readWidth(options);
  const { from, to } = model.sizes;
  const { schedule, cutoffs } = stateRule(model, given, budget);
  const lefts = sample(1, model.choices, MOST_PANELS).reverse();
  const boxes = lefts.map((left) => (cutoffs ? [] : offerBoxes(schedule[left - 1], to)));
  const top = Math.max(1, ...boxes.flat().map(({ worst }) => worst));
  const stops = lefts.some((left) => schedule[left - 1].some(({ quits }) => quits));
  const frame = new Frame(options, {
    axis: cutoffs ? 9 : lettersUpTo(top),
    legend: stops ? 13 : undefined,
  });
  const color = { ...colourKey("kind", KINDS), legend: stops ? { symbolStrokeWidth: 0 } : null };
  const x = wholeAxis("from", "Position", [0.5, to + 0.5]);
  const prices = model.direction < 0n;
  const panels = lefts.map((left, index) => ({
    title:
      lefts.length > 1 ? { text: `${count(left)} left to choose`, fontSize: TEXT_SIZE } : undefined,
    width: frame.inner,
    height: lefts.length > 1 ? 130 : 220,
    layer: [
      cutoffs
        ? cutoffLayer(cutoffs[left - 1], prices ? "Highest price" : "Lowest score", x, color)
        : windowLayer(boxes[index], top, x, color),
      ...(stops ? [stopLayer(schedule[left - 1], to, x, color)] : []),
    ],
  }));

  const notes = [
    cutoffs
      ? `Offer where the ${prices ? "price is on or below" : "score is on or above"} the line.`
      : "Offer to a candidate in the blue area. Rank 1 is the best so far.",
  ];
  if (stops) notes.push("Stop rather than see a candidate in the orange band.");
  if (lefts.length < model.choices)
    notes.push(`${lefts.length} of the ${count(model.choices)} rules are drawn.`);
  const size = from === to ? count(to) : `${count(from)} to ${count(to)}`;
  return finish(frame, `When to make an offer, n = ${size}`, notes, { vconcat: panels });
}
