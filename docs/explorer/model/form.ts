// Reads one field at a time, and keeps a note for each that has something to say.
import { count, readBack } from "./format.js";
import { hasOutlier, inDays, readAmount, readCount, type Reading, readList } from "./reading.js";
import { currencyIn, type Numbers, spelledOut } from "./spelling.js";
import type { Field, Fields } from "./state.js";

/** What stands under a field: what was read, what is wrong, or a question with its answers. */
export interface Note {
  readonly text: string;
  readonly blocks?: boolean;
  /** A list that was read, with the currency sign that it had. Any one of its numbers can be dropped. */
  readonly list?: { readonly numbers: Numbers; readonly sign: string };
  readonly answers?: readonly { readonly label: string; readonly text: string }[];
}

export const OUTLIER = "One of your numbers is far from the rest, so check them.";

/** A choice between two spellings. Digits are not grouped here, since the grouping is what is in doubt. */
export const labelOf = (numbers: Numbers): string =>
  numbers.length === 1
    ? numbers[0]
    : `${count(numbers.length)} numbers: ${numbers.slice(0, 4).join(" · ")}${numbers.length > 4 ? " …" : ""}`;

export class Form {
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
    else if (this.text(field) === text ? text !== `${value}` : field === "days")
      this.notes[field] = { text: `Read as ${count(value)}.` };
    return this.notes[field]?.blocks ? undefined : value;
  }

  /** One number that must be above `least`. */
  amount(field: Field, least: number, problem: string): number | undefined {
    const value = this.numbers(field, "", (text) =>
      readAmount(field === "stay" ? inDays(text) : text),
    )?.map(Number)[0];
    if (value === undefined) return undefined;
    if (value > least) this.notes[field] = { text: "" };
    else this.refuse(field, problem);
    return value > least ? value : undefined;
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
    const list = this.read(
      field,
      reader,
      (numbers) => `Read as ${readBack(numbers, unit)}.${isSlip(numbers) ? ` ${OUTLIER}` : ""}`,
      (numbers) => ({
        label: labelOf(numbers),
        text: currencyIn(this.text(field)) + spelledOut(numbers),
      }),
    );
    const note = this.notes[field];
    if (note && list && list.length > 1)
      this.notes[field] = { ...note, list: { numbers: list, sign: currencyIn(this.text(field)) } };
    return list;
  }
}
