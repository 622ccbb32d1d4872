// The periods that a price, a cost or a rate can be for.

/** `inYear` converts prices, as letting agents do: a rent of 375 a week is 1,625 a month. */
export const PERIODS = {
  day: { days: 1, inYear: 365, words: "days?|daily|nights?|nightly" },
  week: { days: 7, inYear: 52, words: "weeks?|weekly|wks?|p/?w" },
  fortnight: { days: 14, inYear: 26, words: "fortnights?|fortnightly" },
  month: { days: 30, inYear: 12, words: "months?|monthly|mo|mth|pcm|p/?m" },
  year: { days: 365, inYear: 1, words: "years?|yearly|annum|yr|p\\.?a" },
};

export type Period = keyof typeof PERIODS;

export const PERIOD_NAMES = Object.keys(PERIODS) as Period[];

export const periodNamed = (name: string): Period | undefined =>
  PERIOD_NAMES.find((period) => period === name);

/** The pattern of a period as it follows a number: " a week", "/month" or "pcm". */
export const PERIOD = String.raw` ?(?:/ ?|(?:a|per|each|every) )?(?:${PERIOD_NAMES.map(
  (name) => `(?<${name}>${PERIODS[name].words})`,
).join("|")})(?![a-z])`;

/** The days in the period that a menu is set to. A menu that was never touched says "day". */
export const daysIn = (menu: string): number => PERIODS[periodNamed(menu) ?? "day"].days;
