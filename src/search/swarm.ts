import { checkLimit, LIMITS } from "../input/limits.js";
import { readCount } from "../input/primitives.js";
import type { Problem } from "../model/types.js";
import type { Random } from "../random/generator.js";
import { type RandomSearchOptions, type RandomSearchResult, SearchRun } from "./run.js";

/**
 * The arguments of {@link particleSwarmSearch}.
 *
 * @category Types
 */
export interface SwarmOptions extends RandomSearchOptions {
  /** The size of the swarm, from 1 to 10,000. The default is 30. */
  readonly particles?: number | undefined;
}

const PARTICLES = 30;

// Clerc and Kennedy's constriction coefficients, the usual choice for a swarm that settles.
const INERTIA = 0.7298;
const PULL = 1.49618;

/** A point of the unit cube, kept in rising order, and how likely its list is to fail. */
interface Spot {
  readonly point: Float64Array;
  readonly failure: number;
}

interface Particle {
  readonly point: Float64Array;
  readonly velocity: Float64Array;
  best: Spot;
}

/** Maps a sorted point onto the strictly increasing lists from 1 to n, all of which it reaches. */
function toThresholds(point: Float64Array, { n, d }: Problem): number[] {
  return Array.from(point, (x, index) => index + 1 + Math.min(Math.floor(x * (n - d + 1)), n - d));
}

function fly({ point, velocity, best }: Particle, leader: Spot, random: Random): void {
  for (const [axis, x] of point.entries()) {
    const pull = random.unit() * (best.point[axis] - x) + random.unit() * (leader.point[axis] - x);
    const speed = Math.max(-1, Math.min(INERTIA * velocity[axis] + PULL * pull, 1));
    const next = x + speed;
    // A particle bounces off a wall: clamped there, it would stick.
    const inside = next >= 0 && next <= 1;
    point[axis] = inside ? next : next < 0 ? -next : 2 - next;
    velocity[axis] = inside ? speed : -speed;
  }
  point.sort();
}

/**
 * Particle swarm optimisation, which the paper names as future work. Particles start at random,
 * and each is drawn towards its own best list and the swarm's.
 *
 * It gives the best list that it met, which need not be the optimum. Its probability is correctly
 * rounded. A run evaluates `particles` × (`iterations` + 1) lists, and `n` is at most 10⁶.
 *
 * @example
 * ```js
 * import { particleSwarmSearch } from "satisficing-secretary";
 *
 * console.log(particleSwarmSearch({ n: 20, d: 3, seed: 1 }).thresholds); // [ 7, 13, 16 ]
 * ```
 * @category Reproducing the paper
 */
export function particleSwarmSearch(options: SwarmOptions): RandomSearchResult {
  const run = new SearchRun("particleSwarmSearch", options);
  const { problem, random } = run;
  const size = readCount("particles", options.particles, PARTICLES);
  checkLimit("particles", size, LIMITS.particles);

  const visit = (point: Float64Array): Spot => ({
    point: point.slice(),
    failure: run.evaluate(toThresholds(point, problem)),
  });
  const swarm = Array.from({ length: size }, (): Particle => {
    const point = new Float64Array(problem.d).map(() => random.unit()).sort();
    return { point, velocity: new Float64Array(problem.d), best: visit(point) };
  });
  let leader = swarm.map(({ best }) => best).reduce((a, b) => (b.failure < a.failure ? b : a));
  run.record(0, leader.failure);

  for (let iteration = 1; iteration <= run.iterations; iteration++) {
    let leastFailure = Infinity;
    for (const particle of swarm) {
      fly(particle, leader, random);
      const spot = visit(particle.point);
      if (spot.failure < particle.best.failure) particle.best = spot;
      if (spot.failure < leader.failure) leader = spot;
      leastFailure = Math.min(leastFailure, spot.failure);
    }
    run.record(iteration, leastFailure);
  }
  return run.result();
}
