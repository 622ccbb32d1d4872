// Values of cutoffs for one choice, written from the model alone with the engine's own functions.

/** The chance that a standard normal score is above z, by its series or its continued fraction. */
function normalTail(z) {
  if (z < 0) return 1 - normalTail(-z);
  const density = Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI);
  let sum = z < 2 ? 1 : z;
  for (let k = 200; k > 0; k--) sum = z < 2 ? 1 + (sum * z * z) / (2 * k + 1) : z + k / sum;
  return z < 2 ? 0.5 - density * z * sum : density / sum;
}

/** A normal or lognormal law as a rising map from a standard normal z, with prices negated. */
function standardised({ distribution: { normal, lognormal }, prefer }) {
  const side = prefer === "lower" ? -1 : 1;
  if (normal)
    return {
      scoreAt: (z) => side * normal.mean + normal.sd * z,
      zOf: (x) => (x - side * normal.mean) / normal.sd,
    };
  const { mu, sigma } = lognormal;
  return {
    scoreAt: (z) => side * Math.exp(mu + side * sigma * z),
    zOf: (x) => (side * (Math.log(Math.max(side * x, 0)) - mu)) / sigma,
  };
}

const [INNER, OUTER] = [-1, 1].map((sign) => Math.sqrt(5 + sign * 2 * Math.sqrt(10 / 7)) / 3);
const [NEAR, FAR] = [1, -1].map((sign) => (322 + sign * 13 * Math.sqrt(70)) / 900);
const GAUSS = [
  [0, 128 / 225],
  [INNER, NEAR],
  [-INNER, NEAR],
  [OUTER, FAR],
  [-OUTER, FAR],
];

/** Gauss's rule of five points on panels of at most 0.05, which is exact to the roundings here. */
function integral(f, from, to) {
  const panels = Math.ceil((to - from) / 0.05);
  const half = (to - from) / panels / 2;
  let sum = 0;
  for (let panel = 0; panel < panels; panel++)
    for (const [node, weight] of GAUSS)
      sum += half * weight * f(from + (2 * panel + 1 + node) * half);
  return sum;
}

/**
 * The value of a list of cutoffs with no quits, for fixed or Poisson arrivals. The search is still on
 * with chance Π G(1 − a), where a is the chance that a given candidate of a round has been hired.
 */
export function valueByQuadrature(scenario, cutoffs) {
  const { rounds, arrivals, departure, refusal = 0, roundCost = 0, discount = 1 } = scenario;
  const side = scenario.prefer === "lower" ? -1 : 1;
  const fallback = side * scenario.fallback;
  const { scoreAt, zOf } = standardised(scenario);
  const stillOn = (a) => (arrivals.poisson ? Math.exp(-arrivals.poisson * a) : (1 - a) ** arrivals);
  const hazard = (a) => arrivals.poisson ?? arrivals / (1 - a);
  /** For each round so far: its a, and the z down to which its candidates have had offers. */
  const past = [];
  let value = 0;
  for (let round = 0; round < rounds; round++) {
    past.push({ a: 0, done: 14 });
    const weightOf = (index) => (1 - refusal) * (1 - departure) ** (round - index);
    const hiredAt = (z, { a, done }, index) =>
      a + (z < done ? weightOf(index) * (normalTail(z) - normalTail(done)) : 0);
    const gainAt = (z) => {
      const all = past.map((own, index) => hiredAt(z, own, index));
      const on = all.reduce((product, a) => product * stillOn(a), 1);
      const rate = all.reduce(
        (sum, a, index) => sum + (z < past[index].done && a < 1 ? weightOf(index) * hazard(a) : 0),
        0,
      );
      return (
        ((scoreAt(z) - fallback) * on * rate * Math.exp((-z * z) / 2)) / Math.sqrt(2 * Math.PI)
      );
    };
    const low = Math.min(Math.max(zOf(side * Number(cutoffs[round])), -12), 14);
    const ends = [...new Set([low, ...past.map(({ done }) => done)])].filter((z) => z >= low);
    ends.sort((a, b) => a - b);
    let gain = -roundCost * past.reduce((product, { a }) => product * stillOn(a), 1);
    for (let at = 1; at < ends.length; at++) gain += integral(gainAt, ends[at - 1], ends[at]);
    value += discount ** round * gain;
    for (const [index, own] of past.entries())
      past[index] = { a: hiredAt(low, own, index), done: Math.min(own.done, low) };
  }
  return side * (fallback + value);
}

/** A normal or lognormal law as 1,200 `[score, chance]` pairs, the best first. */
function finePoints(scenario) {
  const { scoreAt } = standardised(scenario);
  return Array.from({ length: 1200 }, (_, at) => {
    const z = 7 - (at + 0.5) / 100;
    return [scoreAt(z), normalTail(z - 0.005) - normalTail(z + 0.005)];
  });
}

/**
 * A schedule that is best among those that never rise, for a seller under Poisson arrivals. It is
 * exact for a list of scores, and otherwise on a fine grid. It has no quits.
 */
export function bestFallingSchedule(scenario) {
  const { rounds, arrivals, departure, refusal = 0, roundCost = 0, discount = 1 } = scenario;
  const { distribution, fallback } = scenario;
  const points = Array.isArray(distribution)
    ? [...new Set(distribution)]
        .sort((a, b) => b - a)
        .map((x) => [x, distribution.filter((own) => own === x).length / distribution.length])
    : finePoints(scenario);
  const fresh = (1 - refusal) * arrivals.poisson;
  let ends = new Array(points.length + 1).fill(0);
  const goesDown = [];
  for (let round = rounds; round > 0; round--) {
    let all = 0;
    for (let since = 0; since < round; since++) all += fresh * (1 - departure) ** since;
    const [below, down] = [[...ends], []];
    for (let level = points.length - 1; level >= 0; level--) {
      const none = Math.exp(-all * points[level][1]);
      const value = (1 - none) * (points[level][0] - fallback) + none * below[level + 1];
      down[level] = value > ends[level];
      below[level] = Math.max(value, ends[level]);
    }
    goesDown.unshift(down);
    let [gain, on] = [-roundCost, 1];
    ends = below.map((value, level) => {
      const own = discount * (gain + on * value);
      const [score, chance] = points[level] ?? [0, 0];
      gain += on * -Math.expm1(-fresh * chance) * (score - fallback);
      on *= Math.exp(-fresh * chance);
      return own;
    });
  }
  let depth = 0;
  return goesDown.map((down) => {
    while (down[depth]) depth++;
    return depth === 0 ? Infinity : points[depth - 1][0];
  });
}
