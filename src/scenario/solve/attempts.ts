// How a result gets its digits. A method computes in some kind of number, with a bound on the
// error. If that bound leaves a comparison or a rounding open, the arithmetic throws `TOO_CLOSE`,
// and the work is done again in longer numbers. Each such try is an attempt. The last has so many
// digits that whatever is still too close counts as a tie.

/**
 * The kinds of number, cheapest first: doubles, bigints with the digits asked for, and bigints with
 * enough digits to call a tie.
 */
const STAGES = ["doubles", "short", "long"] as const;

export type Stage = (typeof STAGES)[number];

/**
 * Ends an attempt whose error bound leaves a decision or a rounding open. {@link firstAnswer}
 * catches it, so no caller of the library sees it.
 */
export const TOO_CLOSE = /* @__PURE__ */ new Error("too close to call");

/**
 * Puts a question to each attempt in turn, until one can answer it. Every method retries through
 * this.
 */
export function firstAnswer<Own, Answer>(
  attempts: Iterable<Own>,
  question: (own: Own) => Answer,
): Answer {
  for (const own of attempts) {
    try {
      return question(own);
    } catch (error) {
      if (error !== TOO_CLOSE) throw error;
    }
  }
  throw new Error("the long attempt left a result open");
}

/**
 * One attempt for each stage. Each is prepared when it is first needed, and kept for later
 * questions. `prepare` gives `undefined` for a stage that should be skipped.
 */
export function byStage<Own>(prepare: (stage: Stage) => Own | undefined): Iterable<Own> {
  const prepared: (Own | undefined)[] = [];
  function* attempts(): Generator<Own> {
    for (let index = 0; index < STAGES.length; index++) {
      if (index === prepared.length) prepared.push(prepare(STAGES[index]));
      const own = prepared[index];
      if (own !== undefined) yield own;
    }
  }
  return { [Symbol.iterator]: attempts };
}

/** Runs `work` in ever longer bigints, until nothing in it is too close to call. */
export function inBigints<Value>(work: (stage: Stage) => Value): Value {
  return firstAnswer(STAGES.slice(1), work);
}
