// A posterior over two parameters, by Simpson's rule on a grid that is refined where the mass lies.
//
// Each parameter's range is cut into panels, which have a node at each end and one in the middle.
// The density is computed at every pair of nodes. A panel is then halved if it holds much of the
// mass, or if the marginal density bends in it, until no such panel is left. A narrow peak between
// two nodes is found, since the panels beside the highest node hold nearly all of the mass.

import { exp } from "../../arithmetic/doubles.js";
import type { Random } from "../../random/generator.js";

/** A parameter with its prior, in a coordinate of its own that has a finite range. */
export interface Parameter {
  /** The first panels end at these rising coordinates. A single one makes the parameter a constant. */
  readonly knots: readonly number[];
  /** The parameter's value at a coordinate. It rises with the coordinate. */
  readonly valueAt: (coordinate: number) => number;
  /** The logarithm of the prior's density at a coordinate, up to a constant. */
  readonly logPriorAt: (coordinate: number) => number;
  /** Whether two values are so close that a panel between them need not be halved. */
  readonly isResolved: (least: number, most: number) => boolean;
}

export function constant(value: number): Parameter {
  return { knots: [0], valueAt: () => value, logPriorAt: () => 0, isResolved: () => true };
}

export interface Posterior {
  /** The quantile of the first (0) or the second (1) parameter, for a share between 0 and 1. */
  readonly quantile: (parameter: 0 | 1, share: number) => number;
  /** A random pair of values. */
  readonly draw: (random: Random) => [number, number];
}

/** A panel is halved if it holds more than this share of the mass. */
const MOST_MASS = 0.35;

/**
 * A panel is halved if Simpson's rule and the trapezoid rule differ in it by this share of the mass.
 * Simpson's own error is then over ten times smaller.
 */
const MOST_BEND = 0.007;

/** The densities are scaled anew before one would pass e to this power. */
const MOST_EXPONENT = 300;

interface Node {
  readonly coordinate: number;
  readonly value: number;
  readonly logPrior: number;
  /** The number of nodes of the same parameter that were made before this one. */
  readonly id: number;
  /** Its weight in Simpson's rule. */
  weight: number;
  /** The marginal density here. */
  marginal: number;
}

/** The nodes of one parameter. In rising order, those at even indexes are the ends of panels. */
class Mesh {
  /** In the order in which they were made. */
  readonly made: Node[] = [];
  rising: Node[] = [];

  constructor(private readonly parameter: Parameter) {
    for (const [index, knot] of parameter.knots.entries()) {
      if (index > 0) this.rising.push(this.nodeAt((parameter.knots[index - 1] + knot) / 2));
      this.rising.push(this.nodeAt(knot));
    }
    this.weigh();
  }

  private nodeAt(coordinate: number): Node {
    const { valueAt, logPriorAt } = this.parameter;
    const [value, logPrior] = [valueAt(coordinate), logPriorAt(coordinate)];
    const node = { coordinate, value, logPrior, id: this.made.length, weight: 1, marginal: 0 };
    this.made.push(node);
    return node;
  }

  private weigh(): void {
    const { rising } = this;
    for (let at = 2; at < rising.length; at += 2) {
      const sixth = (rising[at].coordinate - rising[at - 2].coordinate) / 6;
      rising[at - 2].weight = sixth + (at > 2 ? rising[at - 2].weight : 0);
      rising[at - 1].weight = 4 * sixth;
      rising[at].weight = sixth;
    }
  }

  /** Halves the panels that are too coarse for a posterior of this `total` mass. Gives whether any was. */
  refine(total: number): boolean {
    const before = this.rising;
    const between = (a: Node, b: Node): Node => this.nodeAt((a.coordinate + b.coordinate) / 2);
    this.rising = [before[0]];
    for (let at = 2; at < before.length; at += 2) {
      const low = before[at - 2];
      const middle = before[at - 1];
      const high = before[at];
      const width = high.coordinate - low.coordinate;
      const mass = (width * (low.marginal + 4 * middle.marginal + high.marginal)) / 6;
      const bend = (width * Math.abs(low.marginal - 2 * middle.marginal + high.marginal)) / 12;
      const canHalve = !this.parameter.isResolved(low.value, high.value) && width > 1e-14;
      if (canHalve && (mass > MOST_MASS * total || bend > MOST_BEND * total))
        this.rising.push(between(low, middle), middle, between(middle, high), high);
      else this.rising.push(middle, high);
    }
    this.weigh();
    return this.rising.length > before.length;
  }

  /** The value below which a share of the mass lies, for a density that is given at the nodes. */
  quantile(densityAt: (node: Node) => number, share: number): number {
    const { rising } = this;
    let wanted = 0;
    for (const node of rising) wanted += share * node.weight * densityAt(node);
    for (let at = 2; at < rising.length; at += 2) {
      const start = rising[at - 2].coordinate;
      const width = rising[at].coordinate - start;
      const [a, b, c] = [
        densityAt(rising[at - 2]),
        densityAt(rising[at - 1]),
        densityAt(rising[at]),
      ];
      /** The mass in the first part t of the panel, under the parabola through its three nodes. */
      const massTo = (t: number): number =>
        width * t * (a + t * ((4 * b - 3 * a - c) / 2 + (t * 2 * (a - 2 * b + c)) / 3));
      if (massTo(1) < wanted && at + 1 < rising.length) {
        wanted -= massTo(1);
        continue;
      }
      let part = 0.5;
      for (let step = 0.25; step > 1e-11; step /= 2) part += massTo(part) < wanted ? step : -step;
      return this.parameter.valueAt(start + width * part);
    }
    return rising[0].value;
  }
}

/** The posterior of two parameters that are independent under the prior. */
export function posteriorOf(
  first: Parameter,
  second: Parameter,
  logLikelihood: (first: number, second: number) => number,
): Posterior {
  const [rows, columns] = [new Mesh(first), new Mesh(second)];
  /** By the ids of the two nodes: the density over e^`offset`. */
  const densities: number[][] = [];
  let offset = -Infinity;
  const fill = (): void => {
    for (const row of rows.made) {
      const own = (densities[row.id] ??= []);
      for (let id = own.length; id < columns.made.length; id++) {
        const column = columns.made[id];
        const log = row.logPrior + column.logPrior + logLikelihood(row.value, column.value);
        if (log > offset + MOST_EXPONENT) {
          const shrink = exp(offset - log);
          for (const list of densities) for (const at of list.keys()) list[at] *= shrink;
          offset = log;
        }
        own.push(log > -Infinity ? exp(log - offset) : 0);
      }
    }
  };
  /** Sums the densities into the two marginals, and gives the whole mass. */
  const sum = (): number => {
    let total = 0;
    for (const column of columns.made) column.marginal = 0;
    for (const row of rows.made) {
      const own = densities[row.id];
      let marginal = 0;
      for (let id = 0; id < own.length; id++) {
        const column = columns.made[id];
        marginal += column.weight * own[id];
        column.marginal += row.weight * own[id];
      }
      row.marginal = marginal;
      total += row.weight * marginal;
    }
    return total;
  };
  for (let isCoarse = true; isCoarse;) {
    fill();
    const total = sum();
    isCoarse = [rows.refine(total), columns.refine(total)].includes(true);
  }

  const quantile: Posterior["quantile"] = (parameter, share) =>
    (parameter === 0 ? rows : columns).quantile(({ marginal }) => marginal, share);
  const draw: Posterior["draw"] = (random) => {
    const value = quantile(0, random.unit());
    // The second parameter is drawn given the first, as it stands at the nearest node with any mass.
    const distance = (node: Node): number =>
      node.marginal > 0 ? Math.abs(node.value - value) : Infinity;
    const nearest = rows.made.reduce((best, node) =>
      distance(node) < distance(best) ? node : best,
    );
    return [value, columns.quantile(({ id }) => densities[nearest.id][id], random.unit())];
  };
  return { quantile, draw };
}
