import { daysAfter } from "./dates.js";
import { EMPTY, type Fields, type State, withFields } from "./state.js";

const example = (fields: Partial<Fields>): State =>
  withFields(EMPTY, { ...fields, example: "yes" });

const lasting = (days: number, today: string): Partial<Fields> => ({
  when: "deadline",
  began: today,
  deadline: daysAfter(today, days - 1),
});

/** Searches to try the page with. Those with a deadline begin on the date that they are given. */
export const EXAMPLES: Readonly<Record<string, (today: string) => State>> = {
  flat: (today) =>
    example({
      role: "buyer",
      kind: "price",
      period: "month",
      prefer: "lower",
      ...lasting(30, today),
      rate: "3.5",
      ratePer: "week",
      goal: "top",
      d: "3",
      back: "leave",
      stay: "10",
      refusal: "33%",
      unit: "£",
    }),
  hiring: () =>
    example({
      role: "hirer",
      kind: "mark",
      top: "10",
      prefer: "higher",
      n: "50",
      goal: "scores",
      choices: "3",
      must: "yes",
    }),
  house: (today) =>
    example({
      role: "seller",
      kind: "price",
      prefer: "higher",
      ...lasting(84, today),
      rate: "1",
      ratePer: "week",
      goal: "scores",
      distribution: "£402k £415k £430k £440k £455k £480k",
      fallback: "£380k",
      back: "leave",
      stay: "4",
      unit: "£",
    }),
};
