/**
 * The first whole number from `least` to `most` that passes a test which, once true, stays true;
 * or `most` + 1. It gallops out from `guess`, so a right guess costs two tests and a wrong one
 * costs only time.
 */
export function firstTrue(
  least: number,
  most: number,
  test: (value: number) => boolean,
  guess?: number,
): number {
  let fails = least - 1;
  let passes = most + 1;
  const probe = (value: number): boolean => {
    const passed = test(value);
    if (passed) passes = value;
    else fails = value;
    return passed;
  };
  if (guess !== undefined) {
    let value = Math.max(least, Math.min(guess, most));
    for (let stride = 1; fails < value && value < passes; stride *= 2) {
      value += probe(value) ? -stride : stride;
    }
  }
  while (passes - fails > 1) probe(fails + Math.floor((passes - fails) / 2));
  return passes;
}

/** How many entries of a rising list are below x. */
export function countBelow(rising: ArrayLike<number>, x: number): number {
  let low = 0;
  for (let high = rising.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (rising[middle] < x) low = middle + 1;
    else high = middle;
  }
  return low;
}
