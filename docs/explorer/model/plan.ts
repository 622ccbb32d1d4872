// Turns the answers into a plan.
import { Form, type Note } from "./form.js";
import { count, exactly, share } from "./format.js";
import { readAmount, readChance } from "./reading.js";
import { currencyIn, type Numbers } from "./spelling.js";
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

export interface Planned {
  readonly plan: Plan | undefined;
  readonly notes: Partial<Record<Field, Note>>;
  /** What the person has yet to say. */
  readonly missing: readonly string[];
}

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
