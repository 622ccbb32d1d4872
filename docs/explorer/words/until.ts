import { Decimal } from "decimal.js";
import { count, exactly } from "../model/format.js";
import type { Plan } from "../model/plan.js";
import type { Outlook } from "../work/outlook.js";

// What would turn "Keep looking" into "Take this one". Each sentence must hold when its day comes.

/** A cutoff in four digits, rounded so that the number which is shown is itself taken. */
export function barOf({ prefer, unit, scale }: Plan, cutoff: number): string {
  const [exact, way] = [
    new Decimal(cutoff),
    prefer === "lower" ? Decimal.ROUND_FLOOR : Decimal.ROUND_CEIL,
  ];
  return exactly(
    (scale
      ? exact.toNearest(1, way)
      : exact.toSignificantDigits(4, way).toDecimalPlaces(unit ? 2 : 20, way)
    ).toFixed(),
    unit,
  );
}

function taking({ deadline, stay }: Plan, bar: string): string {
  if (deadline) return `Today, take ${bar}`;
  return stay === undefined || stay === "all"
    ? `Take the next one if it is ${bar}`
    : `If none has gone by then, take the next one if it is ${bar}`;
}

/** Where the score is the goal, the sentence that leads the card. */
export function todaysNumber(plan: Plan, cutoff: number | undefined): string | undefined {
  if (cutoff === undefined) return undefined;
  if (Number.isFinite(cutoff))
    return taking(plan, `${barOf(plan, cutoff)} or ${plan.prefer === "lower" ? "less" : "more"}`);
  const takesAny = cutoff < 0 === (plan.prefer === "higher");
  return takesAny
    ? plan.deadline
      ? "Today, take any that comes"
      : "Take the next one, whatever it is"
    : undefined;
}

export function untilWhen(plan: Plan, outlook: Outlook | undefined): string[] {
  if (!outlook) return [];
  return "score" in outlook
    ? [
        `${taking(plan, `${plan.deadline ? "a new one that is " : ""}${exactly(outlook.score, plan.unit)} or ${plan.prefer}`)}.`,
      ]
    : [
        `It is too early to choose. Go on looking, and from no. ${count(outlook.from)} take one that is the best so far.`,
      ];
}
