/** The standard normal quantile at 0.975. */
const Z = 1.959963984540054;

/** The 95% Wilson score interval, which stays useful at 0 or `trials` successes. */
export function wilsonInterval(successes: number, trials: number): [number, number] {
  const centre = successes + (Z * Z) / 2;
  const spread = Z * Math.sqrt((successes * (trials - successes)) / trials + (Z * Z) / 4);
  const total = trials + Z * Z;
  return [
    successes === 0 ? 0 : (centre - spread) / total,
    successes === trials ? 1 : (centre + spread) / total,
  ];
}
