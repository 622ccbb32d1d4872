// Reads one field at a time, and keeps a note for each that has something to say.
import { type Amount, amountsIn, type Numbers } from "./amount.js";
import { isDate } from "./dates.js";
import { count, exactly } from "./format.js";
import { readCount } from "./reading.js";
import type { Field, Fields, ListField } from "./state.js";
import { readPicks, type Table, tableOf } from "./table.js";
import { converted, plainUnits, type Query, queryAbout, type Units, unitsOf } from "./units.js";

/** What stands under a field: what was read, what is wrong, or a question with its answers. */
export interface Note extends Partial<Query> {
  readonly text: string;
  readonly blocks?: boolean;
}

export function tableIn(fields: Fields, field: ListField): Table {
  const setting =
    field === "payoffs"
      ? { units: plainUnits(fields) }
      : { units: unitsOf(fields), neighbours: [] };
  return tableOf(fields[field], readPicks(fields[`${field}Picks`]), setting);
}

/** The amounts in a box that is meant for one. "A month" is one month. */
export const amountsOfBox = (text: string, units: Units): Amount[] =>
  amountsIn(text.replace(/^\s*(?:an?|one) (?=\D*$)/i, "1 "), units);

export class Form {
  readonly notes: Partial<Record<Field, Note>> = {};
  readonly tables: Partial<Record<ListField, Table>> = {};
  readonly units: Units;

  constructor(readonly fields: Fields) {
    this.units = unitsOf(fields);
  }

  text(field: Field): string {
    return this.fields[field].trim();
  }

  refuse(field: Field, text: string, answers: Query["answers"] = []): void {
    this.notes[field] = { text, blocks: true, answers };
  }

  /** `text` is the part of the field that holds the number. */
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

  date(field: Field): string | undefined {
    const text = this.text(field);
    if (isDate(text)) return text;
    if (text !== "") this.refuse(field, "Pick a date.");
    return undefined;
  }

  /** One number, in the given units. */
  amount(field: Field, units: Units): string | undefined {
    if (this.text(field) === "") return undefined;
    const amounts = amountsOfBox(this.text(field), units);
    // Only the fallback is a price. The period of any other amount goes to its own menu.
    const query = queryAbout(amounts, field === "fallback" ? units : plainUnits(units));
    const own = amounts.length === 1 ? converted(amounts[0], units) : undefined;
    if (query) this.refuse(field, query.text, query.answers);
    else if (own?.value === undefined) this.refuse(field, "Write one number, such as 1200 or 7.5.");
    else if (own.isDoubtful) this.refuse(field, `This is ${own.remark ?? ""}. Convert it.`);
    else {
      const read = `${exactly(own.value, units.sign)}${units.period ? ` a ${units.period}` : ""}`;
      this.notes[field] = { text: `Read as ${read}${own.remark ? `, ${own.remark}` : ""}.` };
      return own.value;
    }
    return undefined;
  }

  /** The numbers that count in a list. Its table says what was read, and asks what is in doubt. */
  list(field: ListField): Numbers | undefined {
    if (this.text(field) === "") return undefined;
    const { question, numbers } = (this.tables[field] = tableIn(this.fields, field));
    if (question) this.refuse(field, "Answer the question below.");
    else if (numbers.length === 0) this.refuse(field, "No number counts here yet.");
    return this.notes[field]?.blocks ? undefined : numbers;
  }
}
