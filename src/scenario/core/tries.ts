import type { Budget } from "./budget.js";

/**
 * The arithmetics in which a result is tried, cheapest first: doubles, bigints with the digits asked
 * for, and bigints with enough digits to reach the allowance.
 */
const STAGES = ["doubles", "short", "long"] as const;

export type Stage = (typeof STAGES)[number];

/** One try at a result. */
export interface Attempt {
  readonly stage: Stage;
  /** Whether no try has run before it. Its cost alone decides whether the call is admitted. */
  readonly first: boolean;
  readonly precision: number;
  readonly budget: Budget;
}

/** Ends a try whose error bound leaves a decision or a rounding open. No caller ever sees it. */
export const TOO_CLOSE = /* @__PURE__ */ new Error("too close to call");

/** Holds what each try has prepared, and puts a question to the cheapest that can answer it. */
export class Ladder<Rung> {
  private readonly rungs: (Rung | undefined)[] = [];

  /** `prepare` gives `undefined` for a stage that it has no use for. */
  constructor(
    private readonly precision: number,
    private readonly budget: Budget,
    private readonly prepare: (attempt: Attempt) => Rung | undefined,
  ) {}

  ask<Answer>(question: (rung: Rung) => Answer): Answer {
    const { rungs, precision, budget } = this;
    for (let index = 0; index < STAGES.length; index++) {
      if (index === rungs.length) {
        const first = rungs.every((rung) => rung === undefined);
        rungs.push(this.prepare({ stage: STAGES[index], first, precision, budget }));
      }
      const rung = rungs[index];
      if (rung === undefined) continue;
      try {
        return question(rung);
      } catch (error) {
        if (error !== TOO_CLOSE) throw error;
      }
    }
    throw new Error("the long try left a result open");
  }
}

/** Runs `work` in ever longer bigints, until nothing in it is too close to call. */
export function inBigints<Value>(
  precision: number,
  budget: Budget,
  work: (attempt: Attempt) => Value,
): Value {
  const bigintsOnly = (attempt: Attempt): Attempt | undefined =>
    attempt.stage === "doubles" ? undefined : attempt;
  return new Ladder(precision, budget, bigintsOnly).ask(work);
}
