/** Up to `most` whole numbers, evenly spread from `first` to `last`, with both ends. */
export function sample(first: number, last: number, most: number): number[] {
  const length = Math.min(most, last - first + 1);
  return Array.from({ length }, (_, index) =>
    index === 0 ? first : first + Math.round((last - first) * (index / (length - 1))),
  );
}

/** A run of whole numbers. */
export interface Bin {
  readonly first: number;
  readonly last: number;
}

/** `first` to `last` in runs of `width`. The final run may be shorter. */
export function bins(first: number, last: number, width: number): Bin[] {
  return Array.from({ length: Math.ceil((last - first + 1) / width) }, (_, index) => ({
    first: first + index * width,
    last: Math.min(first + (index + 1) * width - 1, last),
  }));
}
