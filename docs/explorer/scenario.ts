// Turns the fields into a scenario, and a mistake into words about the field that holds it.
import { Decimal } from "satisficing-secretary";
import type { Scenario } from "satisficing-secretary/scenario";
import { type Field, isNumber, type State } from "./state.js";

export class FieldError extends Error {
  constructor(
    readonly field: Field,
    message: string,
  ) {
    super(message);
  }
}

export function scenarioOf(fields: State["fields"]): Scenario {
  const text = (field: Field): string => fields[field].trim();
  const whole = (
    field: Field,
    what: string,
    least: number,
    most: number,
    blank?: number,
  ): number => {
    if (text(field) === "" && blank !== undefined) return blank;
    const value = isNumber(text(field)) ? Number(text(field)) : NaN;
    if (Number.isInteger(value) && value >= least && value <= most) return value;
    const [from, to] = [least, most].map((end) => end.toLocaleString("en-US"));
    throw new FieldError(field, `${what} must be a whole number from ${from} to ${to}.`);
  };
  const amount = (field: Field, what: string): string | undefined => {
    if (text(field) === "") return undefined;
    if (isNumber(text(field))) return text(field);
    throw new FieldError(field, `${what} must be a number such as 12.5.`);
  };
  const list = (field: Field, what: string): string[] => {
    const entries = text(field).split(/,?\s+/);
    if (entries.every(isNumber)) return entries;
    throw new FieldError(field, `${what} must be numbers with spaces between, such as 1200 950.5.`);
  };

  const from = whole("n", "The number of candidates", text("to") === "" ? 1 : 0, 1e15);
  const to = whole("to", "The most that you might see", Math.max(from, 1), 1e15, from);
  const percent = new Decimal(amount("refusal", "The share refused") ?? 0);
  if (percent.lt(0) || percent.gte(100)) {
    throw new FieldError("refusal", "The share refused must be at least 0% and less than 100%.");
  }
  const conditions = {
    n: from === to ? to : { from, to },
    choices: whole("choices", "The number to choose", 1, to, 1),
    refusal: percent.div(100).toString(),
    cost: amount("cost", "The cost"),
    fallback: amount("fallback", "The fallback"),
    prefer: fields.prefer === "higher" ? "higher" : "lower",
  } as const;
  if (fields.goal === "scores")
    return { ...conditions, distribution: list("distribution", "The usual scores") };
  const recall = whole("recall", "The number that you can go back to", 0, to, 0);
  if (fields.goal === "payoffs")
    return { ...conditions, recall, payoffs: list("payoffs", "The payoffs") };
  return { ...conditions, recall, d: whole("d", "“Among the best”", 1, to) };
}

/** The field that an error of the library is about, if it names one first. */
export function fieldIn(message: string): Field | undefined {
  if (message.includes("recall")) return "recall";
  const [, name] =
    /^(?:the length of )?(d|payoffs|distribution|choices|cost|fallback)\b/.exec(message) ?? [];
  return name as Field | undefined;
}

/** The smallest and the largest size of a pool. */
export function endsOf(n: Scenario["n"]): [from: number, to: number] {
  return typeof n === "number" ? [n, n] : [n.from, n.to];
}
