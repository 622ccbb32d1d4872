/** How many have been seen at each level from 1 up, as a Fenwick tree. Each call takes O(log size). */
export class Counts {
  private readonly tree: Int32Array;
  private size: number;

  constructor(most: number) {
    this.tree = new Int32Array(most + 1);
    this.size = most;
  }

  /** Forgets everyone, and from now on counts only the levels up to `size`. */
  clear(size: number): void {
    this.tree.fill(0, 0, size + 1);
    this.size = size;
  }

  add(level: number): void {
    const { tree, size } = this;
    for (let node = level; node <= size; node += node & -node) tree[node]++;
  }

  /** How many have been seen at the levels from 1 to `level`. */
  upTo(level: number): number {
    let count = 0;
    for (let node = level; node > 0; node -= node & -node) count += this.tree[node];
    return count;
  }

  /** The lowest level with at least `count` at or before it. So many must have been seen. */
  levelOf(count: number): number {
    let level = 0;
    for (let stride = 1 << (31 - Math.clz32(this.size)); stride > 0; stride >>= 1) {
      if (level + stride > this.size || this.tree[level + stride] >= count) continue;
      level += stride;
      count -= this.tree[level];
    }
    return level + 1;
  }
}
