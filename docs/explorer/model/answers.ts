// Reads each group of answers, and notes what is wrong with it.
import type { Numbers } from "./amount.js";
import { aimingAtScores } from "./answering.js";
import type { Deadline } from "./calendar.js";
import { daysBetween, longDate } from "./dates.js";
import type { Form } from "./form.js";
import { bestOf, count, counted, exactly, roughly, share } from "./format.js";
import { daysIn } from "./periods.js";
import type { Goal, Wishes } from "./plan.js";
import { readChance } from "./reading.js";
import { plainUnits, type Units } from "./units.js";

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

export function goalOf(form: Form, most: number): Goal | undefined {
  const [goal, hasMarks] = [form.text("goal"), form.text("kind") === "mark"];
  if (goal === "scores") {
    // Marks need no usual ones, since their scale is known.
    const usual = form.list("distribution") ?? (hasMarks ? [] : undefined);
    return usual && { usual };
  }
  if (hasMarks && goal !== "")
    form.refuse(
      "goal",
      "Marks tie too often to be put in places, so with marks the page goes for the best mark. To go by places, choose “Another number” above.",
      [{ label: "Go for the best mark", changes: aimingAtScores(form.fields) }],
    );
  if (goal === "payoffs") {
    const payoffs = form.list("payoffs");
    if (payoffs && payoffs.length > most)
      form.refuse("payoffs", `Give at most ${count(most)} of them${SEEN}.`);
    return payoffs && { payoffs };
  }
  const d = goal === "top" ? form.whole("d", 1, most, SEEN) : undefined;
  return d === undefined ? undefined : { d };
}

function daysOf(form: Form): Omit<Deadline, "perDay"> | undefined {
  const [began, ends] = [form.date("began"), form.date("deadline")];
  if (began === undefined || ends === undefined) return undefined;
  const days = daysBetween(began, ends) + 1;
  if (days < 1) form.refuse("deadline", `This is before the start, on ${longDate(began)}.`);
  else if (days > MOST_DAYS) form.refuse("deadline", `A search can last ${count(MOST_DAYS)} days.`);
  else form.notes.deadline = { text: `${counted(days, "day")}, to ${longDate(ends)}.` };
  return form.notes.deadline?.blocks ? undefined : { began, ends, days };
}

export function deadlineOf(form: Form): Deadline | undefined {
  const [span, rate] = [daysOf(form), form.amount("rate", plainUnits(form.fields))];
  if (rate === undefined) return undefined;
  const perDay = Number(rate) / daysIn(form.text("ratePer"));
  const total = perDay * (span?.days ?? 0);
  const inAll = `${total < 10 ? Number(total.toPrecision(2)) : count(Math.round(total))} in all`;
  if (perDay <= 0) form.refuse("rate", "Write a number above 0, such as 3 or 0.5.");
  else if (total > MOST_EXPECTED)
    form.refuse(
      "rate",
      `That makes about ${inAll}. Past ${count(MOST_EXPECTED)}, give their number in place of a deadline.`,
    );
  else form.notes.rate = { text: span ? `About ${inAll}.` : "" };
  return span && { ...span, perDay };
}

function stayOf(form: Form): number | undefined {
  const typed = form.amount("stay", plainUnits(form.fields));
  if (typed === undefined) return undefined;
  const hasDays = form.text("when") !== "";
  const stay = Number(typed) * (hasDays ? daysIn(form.text("stayIn")) : 1);
  if (stay > 1)
    form.notes.stay = { text: `Read as ${counted(stay, hasDays ? "day" : "viewing")}.` };
  else form.refuse("stay", "Write a number above 1. If they go at once, answer No.");
  return stay;
}

export function backOf(form: Form, most: number): Pick<Wishes, "recall" | "stay"> {
  const back = form.text("back");
  if (back === "leave") return { recall: 0, stay: stayOf(form) };
  if (back !== "few") return { recall: 0, stay: back === "all" ? back : undefined };
  const recall = form.whole("recall", 0, most, SEEN) ?? 0;
  const obstacle =
    (form.text("when") !== "" && "a deadline") ||
    (form.text("kind") === "mark" && "marks") ||
    (form.text("goal") === "scores" && "usual prices or scores") ||
    (form.text("past") !== "" && "old listings");
  if (obstacle)
    form.refuse(
      "back",
      `The page cannot combine “the last few” with ${obstacle}. The nearest is “until it goes”, where you mark those that have gone.`,
      [
        {
          label: "Use “until it goes”",
          changes: { back: "leave", ...(form.text("when") === "" && { stay: `${recall + 1}` }) },
        },
      ],
    );
  return { recall, stay: undefined };
}

export function refusalOf(form: Form): string {
  if (form.text("refusal") === "") return "0";
  const reading = readChance(form.text("refusal"));
  if ("problem" in reading) form.refuse("refusal", reading.problem);
  else if ("choices" in reading) {
    const answers = reading.choices
      .map(share)
      .map((label) => ({ label, changes: { refusal: label } }));
    form.refuse("refusal", "Which do you mean?", answers);
  } else form.notes.refusal = { text: `Read as ${share(reading.meaning)}.` };
  return "meaning" in reading ? reading.meaning : "0";
}

/** Queries a fallback that no candidate is likely to beat, which is usually a misread question. */
function checkFallback(form: Form, fallback: number, usual: Numbers): void {
  const { kind, top } = form.units;
  const side = form.text("prefer") === "lower" ? -1 : 1;
  const note = form.notes.fallback?.text ?? "";
  if (kind === "price" && side < 0 && fallback <= 0)
    form.refuse(
      "fallback",
      "Would going without really cost you nothing? Then no price is worth paying. Give the most that you would pay, or what your other option costs.",
    );
  else if (top !== undefined && (fallback < 0 || fallback > top + 1))
    form.refuse("fallback", `Give this as a mark out of ${top}.`);
  else if (usual.length > 0 && usual.every((number) => side * Number(number) <= side * fallback))
    form.notes.fallback = {
      text: `${note} None of your usual numbers is better than that, so the advice may be to stop at once.`,
    };
}

/** One of the best few is worth 1, so a larger amount beside that goal can only be money. */
function inPoints(form: Form, field: "cost" | "fallback", d: number): string | undefined {
  const amount = form.amount(field, plainUnits(form.fields));
  if (!(Number(amount) >= 1)) return amount;
  form.notes[field] = {
    text: `Not used, since ${bestOf(d)} counts as 1 point. To weigh money, choose “A good price or score”.`,
  };
  return undefined;
}

export function amountsOf(
  form: Form,
  goal: Goal | undefined,
): Pick<Wishes, "cost" | "daily" | "fallback"> {
  const units = form.text("goal") === "scores" ? form.units : plainUnits(form.fields);
  // The period of a cost is its own, and not that of the prices.
  const costUnits: Units = { ...units, period: undefined };
  const d = goal?.d;
  const fallback = d ? inPoints(form, "fallback", d) : form.amount("fallback", units);
  if (fallback !== undefined && goal?.usual) checkFallback(form, Number(fallback), goal.usual);
  const cost = (d ? inPoints(form, "cost", d) : form.amount("cost", costUnits)) ?? "0";

  const isTimed = form.text("when") !== "" && form.text("goal") !== "top";
  const timeCost = isTimed ? form.amount("timeCost", costUnits) : undefined;
  const daily = Number((Number(timeCost ?? 0) / daysIn(form.text("timeCostPer"))).toPrecision(6));
  if (timeCost !== undefined)
    form.notes.timeCost = { text: `That is ${roughly(daily, units.sign)} a day.` };
  for (const [field, amount = "0"] of [
    ["cost", cost],
    ["timeCost", timeCost],
  ] as const)
    if (Number(amount) < 0)
      form.refuse(field, `A cost cannot be negative. Did you mean ${exactly(amount.slice(1))}?`);
  return { cost, daily, fallback };
}
