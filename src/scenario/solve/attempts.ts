import type { Budget } from "./budget.js";

/**
 * The arithmetics in which a result is tried, cheapest first: doubles, bigints with the digits asked
 * for, and bigints with enough digits to reach the allowance.
 */
const STAGES = ["doubles", "short", "long"] as const;

export type Stage = (typeof STAGES)[number];

/** One attempt at a result. */
export interface Attempt {
  readonly stage: Stage;
  /** Whether no attempt has run before it. Its cost alone decides whether the call is admitted. */
  readonly first: boolean;
  readonly precision: number;
  readonly budget: Budget;
}

/** Ends an attempt whose error bound leaves a decision or a rounding open. No caller ever sees it. */
export const TOO_CLOSE = /* @__PURE__ */ new Error("too close to call");

/** Holds what each attempt has prepared, and puts a question to the cheapest that can answer it. */
export class Attempts<Prepared> {
  private readonly prepared: (Prepared | undefined)[] = [];

  /** `prepare` gives `undefined` for a stage that it has no use for. */
  constructor(
    private readonly precision: number,
    private readonly budget: Budget,
    private readonly prepare: (attempt: Attempt) => Prepared | undefined,
  ) {}

  ask<Answer>(question: (own: Prepared) => Answer): Answer {
    const { prepared, precision, budget } = this;
    for (let index = 0; index < STAGES.length; index++) {
      if (index === prepared.length) {
        const first = prepared.every((own) => own === undefined);
        prepared.push(this.prepare({ stage: STAGES[index], first, precision, budget }));
      }
      const own = prepared[index];
      if (own === undefined) continue;
      try {
        return question(own);
      } catch (error) {
        if (error !== TOO_CLOSE) throw error;
      }
    }
    throw new Error("the long attempt left a result open");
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
  return new Attempts(precision, budget, bigintsOnly).ask(work);
}
