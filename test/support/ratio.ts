// Plain bigint fractions for the oracles. Nothing here comes from the library.

const gcd = (a, b) => {
  while (b !== 0n) [a, b] = [b, a % b];
  return a < 0n ? -a : a;
};

export function ratio(above, below: bigint | number = 1) {
  const divisor = gcd(BigInt(above), BigInt(below));
  return { numerator: BigInt(above) / divisor, denominator: BigInt(below) / divisor };
}

export const plus = (a, b) =>
  ratio(a.numerator * b.denominator + b.numerator * a.denominator, a.denominator * b.denominator);
export const minus = (a, b) => plus(a, { ...b, numerator: -b.numerator });
export const times = (a, b) => ratio(a.numerator * b.numerator, a.denominator * b.denominator);
export const atLeast = (a, b) => a.numerator * b.denominator >= b.numerator * a.denominator;
export const over = (a, b) => times(a, ratio(b.denominator, b.numerator));
export const signOf = ({ numerator }) => Number(numerator > 0n) - Number(numerator < 0n);

/** A short decimal or a fraction such as "1/3", as it is written. */
export const written = (value) =>
  String(value).includes("/")
    ? ratio(...value.split("/"))
    : ratio(Math.round(Number(value) * 1e6), 1e6);
