// The estimates of a market by brute force on an even grid, written from the model alone.

const normal = (z) => Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI);
const stray = (z) => (0.05 * 4) / (Math.PI * (16 + z * z));
const grid = (from, to, count) =>
  Array.from({ length: count }, (_, at) => from + ((to - from) * (at + 0.5)) / count);

/** Where a share of the mass lies below, if each point of an even grid stands for its own cell. */
function quantile(points, masses, share) {
  let wanted = share * masses.reduce((sum, mass) => sum + mass);
  for (const [at, mass] of masses.entries()) {
    if (wanted <= mass) return points[at] + (wanted / mass - 0.5) * (points[1] - points[0] || 0);
    wanted -= mass;
  }
}

/** A named law as many weighted scores, evenly spaced in a standard normal score. */
export const asPoints = (scoreAt) => grid(-5, 5, 1000).map((z) => [scoreAt(z), normal(z)]);

/** The mean, the sd and the smoothed density of `[score, weight]` pairs in rising order. */
export function smoothed(points) {
  const total = points.reduce((sum, [, weight]) => sum + weight, 0);
  const meanOf = (of) => points.reduce((sum, [x, weight]) => sum + (weight * of(x)) / total, 0);
  const mean = meanOf((x) => x);
  const sd = Math.sqrt(meanOf((x) => (x - mean) ** 2));
  const quartile = (share) => {
    let below = 0;
    return points.find(([, weight]) => (below += weight) >= share * total)[0];
  };
  const b = Math.min(Math.max((0.4 * (quartile(0.75) - quartile(0.25))) / 1.35 / sd, 0.15), 0.4);
  const table = grid(-10, 30, 1600).map((z) =>
    meanOf((x) => normal((z - (Math.sqrt(1 - b * b) * (x - mean)) / sd) / b) / b),
  );
  const plain = (z) => {
    const place = (z + 10) * 40 - 0.5;
    const at = Math.floor(place);
    return at >= 0 && at < 1599 ? table[at] + (place - at) * (table[at + 1] - table[at]) : 0;
  };
  const fit = ([move, stretch]) =>
    meanOf((x) => {
      const z = (x - mean) / sd;
      return Math.log((0.95 * plain((z - move) / stretch)) / stretch + stray(z));
    });
  let best = [0, 1];
  for (const width of [0.5, 0.1, 0.02]) {
    const near = grid(-width, width, 9).flatMap((move) =>
      grid(-width, width, 9).map((log) => [best[0] + move, best[1] * Math.exp(log)]),
    );
    const fits = near.map(fit);
    best = near[fits.indexOf(Math.max(...fits))];
  }
  return { mean, sd, density: (z) => plain((z - best[0]) / best[1]) / best[1] };
}

/** The estimates for a seller, and whether the posterior of each has one peak. */
export function estimates({ mean, sd, density }, scores, meanError, spreadError) {
  const zs = scores.map((x) => (x - mean) / sd);
  const reach = Math.min((12 * meanError) / sd, 12);
  const levels = meanError
    ? grid(Math.min(...zs, 0) - reach, Math.max(...zs, 0) + reach, 700)
    : [0];
  const logs = spreadError ? grid(Math.log(0.2), Math.max(4 * spreadError, 2), 110) : [0];
  const logMasses = levels.map((level) =>
    logs.map((log) => {
      const spread = Math.exp(log);
      let sum = -2.5 * Math.log(1 + ((level * sd) / meanError || 0) ** 2 / 4);
      sum -= (log / spreadError || 0) ** 2 / 2;
      for (const z of zs)
        sum += Math.log((0.95 * density((z - level) / spread)) / spread + stray(z));
      return sum;
    }),
  );
  const top = Math.max(...logMasses.map((row) => Math.max(...row)));
  const masses = logMasses.map((row) => row.map((log) => Math.exp(log - top)));
  const ofLevel = masses.map((row) => row.reduce((sum, mass) => sum + mass));
  const ofLog = logs.map((_, at) => masses.reduce((sum, row) => sum + row[at], 0));
  const peaks = (list) =>
    list.filter(
      (mass, at) =>
        mass > 0.01 * Math.max(...list) && !(mass <= list[at - 1] || mass < list[at + 1]),
    ).length;
  const level = quantile(levels, ofLevel, 0.5);
  const cap = Math.max(Math.max(...zs) - level, 1);
  return {
    shift: level * sd,
    spreadFactor: Math.min(Math.exp(quantile(logs, ofLog, 0.5)), cap),
    hasOnePeak: peaks(ofLevel) === 1 && peaks(ofLog) === 1,
  };
}

/** The estimate of the rate factor, after `count` came where `expected` were due. */
export function rateEstimate(count, expected, rateError) {
  const logs = grid(-9, 9, 6000);
  const all = logs.map(
    (log) => count * log - expected * Math.exp(log) - (log / rateError) ** 2 / 2,
  );
  const top = Math.max(...all);
  return Math.exp(
    quantile(
      logs,
      all.map((log) => Math.exp(log - top)),
      0.5,
    ),
  );
}
