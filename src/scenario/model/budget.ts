import { outOfRange } from "../../input/errors.js";

// The limits on what one public call may take. A method estimates its cost before it starts, and is
// refused at once if that is too much. While it runs, a meter counts the work that no estimate can
// foresee.
//
// Work is counted in updates of one short bigint, which take about 0.2 µs each. No clock is read,
// so a call is admitted or refused alike on every machine.

/** The most work that an estimate may show. */
const MOST_EXPECTED = 2e8;

/** The most work that the meter allows. An estimate cannot foresee how often a decision changes. */
const MOST_SPENT = 2 ** 28;

const MOST_BYTES = 7e8;

/**
 * The work of one update of a number with `bits` bits, if it is also multiplied by a number with
 * `by` bits. Making any bigint costs 0.9. Each 1,800 bits add 1, and each 250 bits of the factor
 * add as much again as those.
 */
export function weightOf(bits: number, by: number = 0): number {
  return 0.9 + (bits / 1800) * (1 + by / 250);
}

/** What a piece of work needs. */
export interface Cost {
  readonly work: number;
  readonly bytes?: number;
}

/** The cost of work that is refused whatever the budget, as for a precision that a method lacks. */
export const REFUSED: Cost = { work: Infinity };

/** The cost to admit for two pieces of work that are admitted one after the other. */
export function largerCost(a: Cost, b: Cost): Cost {
  return { work: Math.max(a.work, b.work), bytes: Math.max(a.bytes ?? 0, b.bytes ?? 0) };
}

/** What to ask for in place of too much: the option most worth lowering, and the words for it. */
export interface WayOut {
  readonly key: string;
  readonly words: string;
}

/** A limit on work and memory, or a share of the most that a call may take. */
export type Allowed = number | Required<Cost>;

export function isAffordable({ work, bytes = 0 }: Cost, allowed: Allowed = 1): boolean {
  if (typeof allowed !== "number") return work <= allowed.work && bytes <= allowed.bytes;
  return work <= allowed * MOST_EXPECTED && bytes <= allowed * MOST_BYTES;
}

/** Keeps one public call to about a minute and a gigabyte. */
export class Budget {
  private spent = 0;
  private key = "n";
  private isLifted = false;

  constructor(private readonly caller: string) {}

  /** Refuses at once what would take too long or too much memory. */
  expect(cost: Cost, wayOut: () => WayOut): void {
    if (this.isLifted || isAffordable(cost)) return;
    const [work, memory] = [cost.work / MOST_EXPECTED, (cost.bytes ?? 0) / MOST_BYTES];
    const excess = Math.max(work, memory);
    const factor = excess < 1e6 ? Number(excess.toPrecision(2)) : "over a million";
    const times = excess < 1.1 ? "a little more than" : `${factor} times`;
    const { key, words } = wayOut();
    throw outOfRange(
      key,
      `${this.caller} would need ${times} the most ${work > 1 ? "work" : "memory"} that a call may take: ${words}`,
    );
  }

  /** Names the option to blame if the meter runs out. */
  blame(key: string): void {
    this.key = key;
  }

  /** The most work that the meter will let a call do. */
  get limit(): number {
    return this.isLifted ? Infinity : MOST_SPENT;
  }

  /** Adds work to the meter, and refuses to go on if that is past its limit. */
  spend(work: number): void {
    this.spent += work;
    if (this.spent <= this.limit) return;
    const { key } = this;
    throw outOfRange(
      key,
      `${this.caller} reached the most work that a call may take, because of ties or close decisions: lower ${key}, or change precision by one digit`,
    );
  }

  /**
   * Refuses nothing from now on. A live search that has been admitted must not be refused midway.
   */
  lift(): void {
    this.isLifted = true;
  }
}
