/** A straight piece of an outline, between corners of a grid. */
interface Segment {
  readonly x: number;
  readonly y: number;
  readonly x2: number;
  readonly y2: number;
}

/** The runs of 0 to `size` − 1 that pass a test, as [first, last + 1]. */
function runs(size: number, test: (index: number) => boolean): [number, number][] {
  const found: [number, number][] = [];
  for (let index = 0; index < size; index++) {
    if (!test(index)) continue;
    const open = found.at(-1);
    if (open?.[1] === index) open[1]++;
    else found.push([index, index + 1]);
  }
  return found;
}

/**
 * The exact outline of a region of a square grid: every edge with a cell of the region on one side
 * only. Cell (x, y) lies between the corners (x, y) and (x + 1, y + 1).
 */
export function outline(size: number, contains: (x: number, y: number) => boolean): Segment[] {
  const inside = (x: number, y: number): boolean =>
    Math.min(x, y) >= 0 && Math.max(x, y) < size && contains(x, y);
  const segments: Segment[] = [];
  for (let line = 0; line <= size; line++) {
    for (const [y, y2] of runs(size, (y) => inside(line - 1, y) !== inside(line, y))) {
      segments.push({ x: line, y, x2: line, y2 });
    }
    for (const [x, x2] of runs(size, (x) => inside(x, line - 1) !== inside(x, line))) {
      segments.push({ x, y: line, x2, y2: line });
    }
  }
  return segments;
}
