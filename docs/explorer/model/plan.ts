// Turns the answers into a plan, with a note for each field that has something to say.
import { count, exactly, readBack, share } from "./format.js";
import {
  hasOutlier,
  readAmount,
  readChance,
  readCount,
  type Reading,
  readList,
} from "./reading.js";
import { currencyIn, type Numbers, spelledOut } from "./spelling.js";
import type { Field, Fields } from "./state.js";

export type Goal =
  | { readonly d: number; readonly payoffs?: undefined; readonly distribution?: undefined }
  | { readonly payoffs: Numbers; readonly d?: undefined; readonly distribution?: undefined }
  | { readonly distribution: Numbers; readonly d?: undefined; readonly payoffs?: undefined };

/** A search as the person described it. */
export interface Plan {
  readonly from: number;
  readonly to: number;
  readonly goal: Goal;
  readonly prefer: "higher" | "lower";
  readonly choices: number;
  readonly must: boolean;
  /** The old listings that are used. */
  readonly past: Numbers;
  readonly refusal: string;
  readonly recall: number;
  readonly cost: string;
  readonly fallback: string | undefined;
  readonly unit: string;
}

/** What stands under a field: what was read, what is wrong, or a question with its answers. */
export interface Note {
  readonly text: string;
  readonly blocks?: boolean;
  readonly answers?: readonly { readonly label: string; readonly text: string }[];
}

export interface Planned {
  readonly plan: Plan | undefined;
  readonly notes: Partial<Record<Field, Note>>;
  /** What the person has yet to say. */
  readonly missing: readonly string[];
}

export const OUTLIER = "One of your numbers is far from the rest, so check them.";

/** How many values a phone is asked to hold. Each takes 8 bytes. */
const MOST_VALUES = 8e6;

/** The longest past, up to `length`, that a phone solves in about a second. */
function pastThatFits(length: number, positions: number, depth: number): number {
  let [past, boards] = [0, 1];
  while (past < length) {
    boards *= (past + 1 + depth) / (past + 1);
    if (positions * (boards + 100) * Math.max(1, depth / 5) > MOST_VALUES) break;
    past++;
  }
  return past;
}

/** A choice between two spellings. Digits are not grouped here, since the grouping is what is in doubt. */
export const labelOf = (numbers: Numbers): string =>
  numbers.length === 1
    ? numbers[0]
    : `${count(numbers.length)} numbers: ${numbers.slice(0, 4).join(" · ")}${numbers.length > 4 ? " …" : ""}`;

class Form {
  readonly notes: Partial<Record<Field, Note>> = {};

  constructor(private readonly fields: Fields) {}

  text(field: Field): string {
    return this.fields[field].trim();
  }

  refuse(field: Field, text: string): void {
    this.notes[field] = { text, blocks: true };
  }

  whole(
    field: Field,
    least: number,
    most: number,
    why: string,
    text: string = this.text(field),
  ): number | undefined {
    if (text === "") return undefined;
    const value = readCount(text);
    if (value === undefined || value < least)
      this.refuse(field, `Write a whole number of at least ${count(least)}.`);
    else if (value > most) this.refuse(field, `This can be at most ${count(most)}${why}.`);
    else if (text !== `${value}`) this.notes[field] = { text: `Read as ${count(value)}.` };
    return this.notes[field]?.blocks ? undefined : value;
  }

  read<Meaning>(
    field: Field,
    reader: (text: string) => Reading<Meaning>,
    show: (meaning: Meaning) => string,
    answerFor: (meaning: Meaning) => { label: string; text: string },
  ): Meaning | undefined {
    if (this.text(field) === "") return undefined;
    const reading = reader(this.text(field));
    if ("problem" in reading) this.refuse(field, reading.problem);
    else if ("choices" in reading)
      this.notes[field] = {
        text: "Which do you mean?",
        blocks: true,
        answers: reading.choices.map(answerFor),
      };
    else this.notes[field] = { text: show(reading.meaning) };
    return "meaning" in reading ? reading.meaning : undefined;
  }

  numbers(
    field: Field,
    unit: string,
    reader: (text: string) => Reading<Numbers> = readList,
  ): Numbers | undefined {
    const isSlip = (numbers: Numbers): boolean => field !== "payoffs" && hasOutlier(numbers, []);
    return this.read(
      field,
      reader,
      (numbers) => `Read as ${readBack(numbers, unit)}.${isSlip(numbers) ? ` ${OUTLIER}` : ""}`,
      (numbers) => ({
        label: labelOf(numbers),
        text: currencyIn(this.text(field)) + spelledOut(numbers),
      }),
    );
  }
}

function sizesOf(form: Form): [from: number | undefined, to: number | undefined] {
  const range = form.text("to") === "" ? /^(.+?) ?(?:-|–|to) ?(.+)$/.exec(form.text("n")) : null;
  const [first, last] = range ? range.slice(1) : [form.text("n"), form.text("to")];
  const from = form.whole("n", last === "" ? 1 : 0, 1e15, "", first);
  const to =
    last === "" ? from : form.whole(range ? "n" : "to", Math.max(from ?? 1, 1), 1e15, "", last);
  if (range && from !== undefined && to !== undefined)
    form.notes.n = { text: `Read as ${count(from)} to ${count(to)}.` };
  return [from, to];
}

const SEEN = ", the number that you will see";

function goalOf(form: Form, most: number, unit: string): Goal | undefined {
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

function pastOf(
  form: Form,
  unit: string,
  recall: number,
  positions: number,
  depth: number,
): Numbers {
  const all = form.numbers("past", unit) ?? [];
  const used = pastThatFits(all.length, positions, depth);
  if (all.length > 0 && recall > 0)
    form.refuse("recall", "Going back cannot be combined with old listings. Clear one of the two.");
  else if (used < all.length) {
    const which = used === 0 ? "None of them can be used" : `Only the last ${count(used)} are used`;
    form.notes.past = {
      text: `${form.notes.past?.text ?? ""} ${which}, since more would be too much work for this page.`,
    };
  }
  return all.slice(all.length - used);
}

export function planOf(fields: Fields): Planned {
  const form = new Form(fields);
  const onScores = fields.goal === "scores";
  const unit =
    form.text("unit").slice(0, 4) || currencyIn(onScores ? fields.distribution : fields.past);
  const [from, to] = sizesOf(form);
  const most = to ?? 1e15;
  const goal = goalOf(form, most, unit);
  const choices = form.whole("choices", 1, most, SEEN) ?? 1;
  const recall = onScores ? 0 : (form.whole("recall", 0, most, SEEN) ?? 0);
  const depth = goal?.d ?? goal?.payoffs?.length ?? 1;
  const past = onScores ? [] : pastOf(form, unit, recall, (to ?? 1) * choices, depth);
  const refusal =
    form.read(
      "refusal",
      readChance,
      (chance) => `Read as ${share(chance)}.`,
      (chance) => ({ label: share(chance), text: share(chance) }),
    ) ?? "0";
  const [cost = "0"] = form.numbers("cost", onScores ? unit : "", readAmount) ?? [];
  if (Number(cost) < 0)
    form.refuse("cost", `A cost cannot be negative. Did you mean ${exactly(cost.slice(1))}?`);
  const fallback = form.numbers("fallback", onScores ? unit : "", (text) =>
    readAmount(text, goal?.distribution),
  )?.[0];

  const detail: Partial<Record<string, [Field, string]>> = {
    top: ["d", "how many count as the best"],
    payoffs: ["payoffs", "the points for each place"],
    scores: ["distribution", "the usual prices or scores"],
  };
  const needed: [Field, string][] = [
    ["n", "how many you will see"],
    detail[fields.goal] ?? ["goal", "what you want"],
    ["prefer", "which way is better"],
  ];
  const missing = needed.filter(([field]) => form.text(field) === "").map(([, words]) => words);
  const { notes } = form;
  const isBlocked = missing.length > 0 || Object.values(notes).some(({ blocks }) => blocks);
  if (isBlocked || !goal || from === undefined || to === undefined)
    return { plan: undefined, notes, missing };
  const prefer = fields.prefer === "higher" ? "higher" : "lower";
  const must = fields.must !== "";
  return {
    plan: { from, to, goal, prefer, choices, must, past, refusal, recall, cost, fallback, unit },
    notes,
    missing,
  };
}
