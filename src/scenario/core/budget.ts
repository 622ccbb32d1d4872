// Work is counted in updates of one short bigint, which take about 0.2 µs each.

/** A try that is estimated to need more is refused before it starts. */
const MOST_EXPECTED = 2e8;

/** The estimate cannot foresee how often a decision changes. Past this a call gives up. */
export const MOST_SPENT = 2 ** 28;

/** What one update of a number of `bits` bits costs, if it is also multiplied by one of `by` bits. */
export function weightOf(bits: number, by: number = 0): number {
  return 0.9 + (bits / 1800) * (1 + by / 250);
}

/** Keeps one public call to about a minute. */
export class Budget {
  private spent = 0;

  constructor(private readonly caller: string) {}

  /** Refuses at once work that would take too long. `wayOut` says what to ask for instead. */
  expect(work: number, wayOut: string): void {
    if (work <= MOST_EXPECTED) return;
    const times = (work / MOST_EXPECTED).toPrecision(2);
    throw new RangeError(
      `${this.caller} would need ${times} times the most work that a call may take: ${wayOut}`,
    );
  }

  spend(work: number): void {
    if ((this.spent += work) <= MOST_SPENT) return;
    throw new RangeError(
      `${this.caller} reached the most work that a call may take, because of ties or close ` +
        "decisions: lower n, choices, precision or the number of ranks that pay",
    );
  }
}
