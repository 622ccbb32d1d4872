// Reads each group of answers, and notes what is wrong with it.
import type { Deadline } from "./calendar.js";
import type { Form } from "./form.js";
import { bestOf, count, exactly } from "./format.js";
import type { Goal, Wishes } from "./plan.js";
import { inDays, readAmount } from "./reading.js";

const MOST_DAYS = 3650;

/** More than this many in all are too many to follow by days. */
const MOST_EXPECTED = 1000;

export function rangeOf(form: Form): [from: number | undefined, to: number | undefined] {
  const range = form.text("to") === "" ? /^(.+?) ?(?:-|–|to) ?(.+)$/.exec(form.text("n")) : null;
  const [first, last] = range ? range.slice(1) : [form.text("n"), form.text("to")];
  const from = form.whole("n", last === "" ? 1 : 0, 1e15, "", first);
  const to =
    last === "" ? from : form.whole(range ? "n" : "to", Math.max(from ?? 1, 1), 1e15, "", last);
  if (range && from !== undefined && to !== undefined)
    form.notes.n = { text: `Read as ${count(from)} to ${count(to)}.` };
  return [from, to];
}

export const SEEN = ", the number that you will see";

export function goalOf(form: Form, most: number, unit: string): Goal | undefined {
  if (form.text("goal") === "scores") {
    const distribution = form.numbers("distribution", unit);
    return distribution && { distribution };
  }
  if (form.text("goal") === "payoffs") {
    const payoffs = form.numbers("payoffs", "");
    if (payoffs && payoffs.length > most)
      form.refuse("payoffs", `Give at most ${count(most)} of them${SEEN}.`);
    return payoffs && { payoffs };
  }
  const d = form.text("goal") === "top" ? form.whole("d", 1, most, SEEN) : undefined;
  return d === undefined ? undefined : { d };
}

export function deadlineOf(form: Form): Deadline | undefined {
  const days = form.whole("days", 1, MOST_DAYS, " days", inDays(form.text("days")));
  const rate = form.amount("rate", 0, "Write a number above 0, such as 3 or 0.5.");
  if (days === undefined || rate === undefined) return undefined;
  const perDay = rate / (form.text("per") === "week" ? 7 : 1);
  const total = perDay * days;
  if (total > MOST_EXPECTED)
    form.refuse(
      "rate",
      `That makes about ${count(Math.round(total))} in all. Past ${count(MOST_EXPECTED)}, give their number in place of a deadline.`,
    );
  else
    form.notes.rate = {
      text: `About ${total < 10 ? Number(total.toPrecision(2)) : count(Math.round(total))} in all.`,
    };
  return { days, perDay };
}

export function backOf(
  form: Form,
  most: number,
  hasListings: boolean,
): Pick<Wishes, "recall" | "stay"> {
  const back = form.text("back");
  if (back === "leave")
    return {
      recall: 0,
      stay: form.amount("stay", 1, "Write a number above 1. If they go at once, answer No."),
    };
  if (back !== "few") return { recall: 0, stay: back === "all" ? back : undefined };
  const recall = form.whole("recall", 0, most, SEEN) ?? 0;
  if (hasListings || form.text("goal") === "scores" || form.text("when") !== "")
    form.refuse("back", "With old listings, usual prices or a deadline, choose “until it goes”.");
  return { recall, stay: undefined };
}

/** One of the best few is worth 1, so a larger amount beside that goal can only be money. */
export function amountsOf(
  form: Form,
  goal: Goal | undefined,
  unit: string,
): Pick<Wishes, "cost" | "daily" | "fallback"> {
  const [cost = "0", daily = "0", fallback] = (["cost", "daily", "fallback"] as const).map(
    (field) => {
      if (field === "daily" && (form.text("when") === "" || form.text("goal") === "top"))
        return undefined;
      const neighbours = field === "fallback" ? goal?.distribution : [];
      const amount = form.numbers(field, goal?.distribution ? unit : "", (text) =>
        readAmount(text, neighbours),
      )?.[0];
      if (!goal?.d || !(Number(amount) >= 1)) return amount;
      form.notes[field] = {
        text: `Not used, since ${bestOf(goal.d)} counts as 1 point. To weigh money, choose “A good price or score”.`,
      };
      return undefined;
    },
  );
  for (const [field, amount] of [
    ["cost", cost],
    ["daily", daily],
  ] as const)
    if (Number(amount) < 0)
      form.refuse(field, `A cost cannot be negative. Did you mean ${exactly(amount.slice(1))}?`);
  return { cost, daily, fallback };
}
