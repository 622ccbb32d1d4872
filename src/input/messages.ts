import { naming } from "./errors.js";

export const SCENARIO_ENTRY = '"satisficing-secretary/scenario"';

const LONGEST_TEXT = 40;
const LONG = 1e40;

export function abridged(text: string): string {
  return text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text;
}

/** Some words as a list in a sentence: "a, b and c". */
export function inWords(words: readonly string[]): string {
  return words.length < 2
    ? words.join("")
    : `${words.slice(0, -1).join(", ")} and ${words[words.length - 1]}`;
}

/** Names a value in an error message. Never runs the value's own code. */
export function show(value: unknown): string {
  switch (typeof value) {
    case "string":
      return `the string ${JSON.stringify(abridged(value))}`;
    case "bigint":
      return `the bigint ${value > -LONG && value < LONG ? value : "of over 40 digits"}`;
    case "function":
    case "symbol":
      return `a ${typeof value}`;
    case "object": {
      if (value === null) return "null";
      if (Array.isArray(value)) return "an array";
      const kind = Object.prototype.toString.call(value).slice("[object ".length, -1);
      return kind === "Object" ? "an object" : `an object of type ${kind}`;
    }
    default:
      return String(value);
  }
}

/** The error for a value of the wrong type. */
export function wrongType(name: string, expected: string, value: unknown): TypeError {
  return naming(name, new TypeError(`${name} must be ${expected}, but is ${show(value)}`));
}

/** The error for a value of the right type that is out of range. */
export function invalid(name: string, expected: string, value: unknown): RangeError {
  return naming(
    name,
    new RangeError(`${name} must be ${expected}, but is ${abridged(String(value))}`),
  );
}
