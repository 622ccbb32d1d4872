// A date is text such as "2026-03-01". It has no time of day, so dates compare as text.

const DAY_MS = 86_400_000;

export const daysAfter = (date: string, days: number): string =>
  new Date(Date.parse(date) + days * DAY_MS).toISOString().slice(0, 10);

export const daysBetween = (from: string, to: string): number =>
  (Date.parse(to) - Date.parse(from)) / DAY_MS;

/** Whether a text is a date that exists, which 30 February is not. */
export const isDate = (text: string): boolean =>
  /^\d{4}-\d\d-\d\d$/.test(text) && !Number.isNaN(Date.parse(text)) && daysAfter(text, 0) === text;

/** The date at a moment in a time zone, which by default is the device's. */
export function dateAt(moment: Date | number, timeZone?: string): string {
  const digits = { year: "numeric", month: "2-digit", day: "2-digit" } as const;
  const parts = new Intl.DateTimeFormat("en", { ...digits, timeZone }).formatToParts(moment);
  return Object.keys(digits)
    .map((name) => parts.find(({ type }) => type === name)?.value)
    .join("-");
}

export const localZone = (): string => new Intl.DateTimeFormat().resolvedOptions().timeZone;

export function isZone(timeZone: string): boolean {
  try {
    dateAt(0, timeZone);
    return true;
  } catch {
    return false;
  }
}

const formatter = (options: Intl.DateTimeFormatOptions): ((date: string) => string) => {
  const format = new Intl.DateTimeFormat("en-GB", { ...options, timeZone: "UTC" });
  return (date) => format.format(Date.parse(date)).replace(",", "");
};

/** "1 Mar". */
export const shortDate = formatter({ day: "numeric", month: "short" });

/** "Sun 1 Mar 2026". */
export const longDate = formatter({
  weekday: "short",
  day: "numeric",
  month: "short",
  year: "numeric",
});
