// Every way in which a typed text can be a list of numbers.
import { Decimal } from "decimal.js";

/** Numbers as plain decimal text. */
export type Numbers = readonly string[];

/** One habit of writing numbers. */
interface Habit {
  /** The decimal mark, or none. A full stop or a comma that is not this mark groups digits. */
  readonly point: "." | "," | "";
  /** Whether a comma with no space after it stands between two numbers. */
  readonly commasPart: boolean;
  /** A space groups digits as long as the number has at most this many. */
  readonly spacedDigits: number;
}

const WORD = /\p{L}{2,}/u;
const SIGN = /\p{Sc}/u;
const UNITS =
  /\p{Sc}|%|[,.]-(?!\d)|(?:\/ ?|per |a )(?:month|week|year|mo|wk|yr)\b|(?:euros?|eur|usd|gbp|chf|pounds?|dollars?|kr|zł|pcm|pm|pw|pa|stars?)(?![a-z])\.?/giu;

/** How many of each period make a year. */
export const PERIODS = { week: 52, month: 12, year: 1 };

export type Period = keyof typeof PERIODS;

const PERIOD_WORDS = {
  week: /(?<![a-z])(pw|week|wk)\b/i,
  month: /(?<![a-z])(pcm|pm|month|mo)\b/i,
  year: /(?<![a-z])(pa|year|yr)\b/i,
};

/** The periods that a text gives its prices for. */
export function periodsIn(text: string): Period[] {
  return (Object.keys(PERIODS) as Period[]).filter((period) => PERIOD_WORDS[period].test(text));
}

const OUT_OF = /(\d) ?(?:\/|out of) ?(5|10|20|100)(?![\d.])/g;

/** What the marks in a text are out of. */
export const scalesIn = (text: string): string[] => [
  ...new Set(Array.from(text.matchAll(OUT_OF), (match) => match[2])),
];

/** The first currency sign in a text, or "". */
export const currencyIn = (text: string): string => SIGN.exec(text)?.[0] ?? "";

/** A column without its heading, its quotes, and the 1, 2, 3 that may number its lines. */
function withoutLayout(text: string): string {
  // A numbered list may be on one line.
  const all = (/^\s*1[.)]\s/.test(text) ? text.replace(/ (?=\d+[.)]\s)/g, "\n") : text)
    .split(/[\r\n]+/)
    .filter((line) => line.trim() !== "");
  const hasWords = (line: string): boolean =>
    WORD.test(line.replace(UNITS, "").replace(OUT_OF, ""));
  const isHeading =
    all.length > 1 && (!/\d/.test(all[0]) || (hasWords(all[0]) && !all.slice(1).some(hasWords)));
  const lines = isHeading ? all.slice(1) : all;
  const numbered = lines.map((line) =>
    /^\s*(\d+)(?:[.):]\s+|[.):](?=\p{Sc})|\t)(.*\d.*)$/u.exec(line),
  );
  const first = Number(numbered[0]?.[1]);
  // One line with a tab in it is a row of numbers.
  const isRow = lines.length === 1 && lines[0].includes("\t");
  const isNumbered =
    !isRow && first < 100 && numbered.every((match, index) => Number(match?.[1]) === first + index);
  return (isNumbered ? numbered.map((match) => match?.[2] ?? "") : lines)
    .join("\n")
    .replace(/["“”]/g, ";");
}

/** Cuts a text where no habit would join it, and drops the units. */
function piecesOf(text: string): string[] {
  return withoutLayout(text)
    .replace(/[−–]/g, "-")
    .replace(/(\d)[\u00a0\u2009\u202f'’](?=\d{3}(?!\d))/g, "$1")
    .replace(/-(\p{Sc})/gu, "$1-")
    .replace(/(\d) ?k\b/gi, "$1e3")
    .replace(/(\d) ?m\b/gi, SIGN.test(text) ? "$1e6" : "$&")
    .replace(OUT_OF, "$1;")
    .replace(UNITS, ";")
    .split(/[;\t\r\n]|,\s|,$/)
    .map((piece) => piece.trim())
    .filter((piece) => piece !== "");
}

/** Joins each run such as "1 200" into one word, as far as the habit allows. */
function wordsOf(piece: string, { commasPart, spacedDigits }: Habit): string[] {
  const words: string[] = [];
  let isOpen = false;
  for (const word of piece.split(/\s+/)) {
    const digits = (words.at(-1)?.replace(/\D/g, "").length ?? 0) + 3;
    if (isOpen && digits <= spacedDigits && /^\d{3}([.,]\d+)?$/.test(word)) {
      words[words.length - 1] += word;
      isOpen = word.length === 3;
    } else {
      words.push(word);
      isOpen = /^[+-]?[1-9]\d{0,2}$/.test(word);
    }
  }
  return commasPart ? words.flatMap((word) => word.split(",")) : words;
}

function numberOf(word: string, { point }: Habit): string | undefined {
  const [, sign, body = "", exponent = ""] = /^([+-]?)([\d.,]+)(e[+-]?\d{1,2})?$/i.exec(word) ?? [];
  const [whole, fraction = "", ...more] = point === "" ? [body] : body.split(point);
  // Nobody writes 50 as 050, so such a word is the end of a longer number.
  const isWhole = /^(?!0\d\d$)\d*$|^[1-9]\d{0,2}((\.\d{3})+|(,\d{3})+)$|^[1-9]\d?(,\d\d)+,\d{3}$/;
  if (more.length > 0 || !isWhole.test(whole) || /\D/.test(fraction) || whole + fraction === "")
    return undefined;
  return new Decimal(`${sign}0${whole.replace(/\D/g, "")}.${fraction}0${exponent}`).toFixed();
}

function readAs(pieces: readonly string[], habit: Habit): Numbers | undefined {
  const numbers = pieces
    .flatMap((piece) => wordsOf(piece, habit))
    .map((word) => numberOf(word, habit));
  return numbers.every((number) => number !== undefined) ? numbers : undefined;
}

/** The habits that the text gives a reason to consider, and then those to try if none of them fits. */
function habitsFor(text: string): Habit[][] {
  const mayGroup = /(^|[^\d.,])\d\d? \d{3}| 0\d\d/.test(text) || !/\d +\d+ +\d/.test(text);
  const withSpaces = (most: readonly number[], points: readonly Habit["point"][]): Habit[] =>
    most.flatMap((spacedDigits) =>
      points.map((point) => ({ point, commasPart: false, spacedDigits })),
    );
  const spaces = mayGroup ? [0, 4, 5, 6, 7, 8] : [0];
  const parting: Habit = { point: ".", commasPart: true, spacedDigits: 0 };
  const isEnglish = /[£$]/.test(text);
  const likely = withSpaces(spaces, isEnglish ? [".", ""] : [".", ",", ""]);
  return [
    /[1-9]\d*,\d{3}/.test(text) && !isEnglish ? [...likely, parting] : likely,
    [...withSpaces([15], [".", ","]), parting],
  ];
}

/** The different lists that a text can mean. */
export function spellingsOf(text: string): Numbers[] {
  const pieces = piecesOf(text);
  for (const habits of habitsFor(text)) {
    const lists = habits
      .flatMap((habit) => [readAs(pieces, habit) ?? []])
      .filter(({ length }) => length > 0);
    if (lists.length > 0) return [...new Map(lists.map((list) => [list.join(), list])).values()];
  }
  return [];
}

/** The lines of a text without their words, such as "Flat 1: 1200" as "1; 1200". */
export function linesOf(text: string): string[] {
  const lines = withoutLayout(text)
    .replace(OUT_OF, "$1;")
    .replace(/\p{L}{2,}\.?|[:()|]|,(?!\d)|(?<!\d),/gu, ";");
  return lines.split("\n").filter((line) => /\d/.test(line));
}

/** The first word of a text that is no number in any habit. */
export function strayWord(text: string): string | undefined {
  return piecesOf(text)
    .flatMap((piece) => piece.split(/\s+/))
    .find((word) => !/^\d+$/.test(word) && spellingsOf(word).length === 0);
}

/** A list as text that has only that meaning. */
export function spelledOut(numbers: Numbers): string {
  return numbers.map((number) => number.replace(/^[+-]?[1-9]\d{0,2}\.\d{3}$/, "$&0")).join("; ");
}
