// The flat hunt's table and picture.
import { decider, optimalPolicy } from "satisficing-secretary/scenario";

const GOAL = { d: 3, refusal: 0.33, takeLast: true };
const CLOCK = { rounds: 30, arrivals: { poisson: 0.5 } };

/** @returns {string[][]} */
export function hunt() {
  const rows = Object.entries({
    "not the day": { n: { from: 0, to: 60, poisson: 15 } },
    "the day": { ...CLOCK, departure: 1 },
    "the day, and can go back": { ...CLOCK, departure: 0.1 },
  }).map(([name, keys]) => [
    name,
    ...[0, 10, 30].map((past) =>
      optimalPolicy({ ...GOAL, ...keys, past, precision: 3 }).value.toFixed(3),
    ),
  ]);
  return [["you know", "no old listings", "10 old listings", "30 old listings"], ...rows];
}

/**
 * The odds of taking a flat and of waiting, on each day that it is still there and no other has come.
 *
 * @param {number} width
 * @returns {object}
 */
export function crossingPlot(width) {
  const past = [1040, 990, 1120, 1010, 1075, 1150, 1030, 1200, 1090, 1060];
  const advise = decider({ ...GOAL, ...CLOCK, departure: 0.1, past, prefer: "lower" });
  const seen = [[1100], [], [1180, 1020]];
  const values = [];
  for (; seen.length < CLOCK.rounds; seen.push([])) {
    const { valueIfOffer, valueIfContinue } = advise({ seen });
    values.push(
      { day: seen.length, move: "apply now", chance: valueIfOffer.toNumber() },
      { day: seen.length, move: "wait", chance: valueIfContinue.toNumber() },
    );
  }
  const move = { field: "move", title: null, legend: { orient: "bottom" } };
  return {
    title: "The flat at 1,020, while no other comes",
    width: width - 80,
    height: 220,
    padding: 10,
    data: { values },
    mark: { type: "line", strokeWidth: 2.5 },
    encoding: {
      x: { field: "day", type: "quantitative", title: "Day" },
      y: {
        field: "chance",
        type: "quantitative",
        title: "Chance of one of the best 3",
        scale: { zero: false },
        axis: { format: "%" },
      },
      color: { ...move, scale: { range: ["#0072b2", "#d55e00"] } },
      strokeDash: move,
    },
    config: {
      axis: { labelFontSize: 13, titleFontSize: 13 },
      legend: { labelFontSize: 13 },
      title: { fontSize: 15 },
    },
  };
}
