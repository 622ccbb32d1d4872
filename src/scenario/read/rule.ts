import type { Decimal } from "decimal.js";
import { tabulate } from "../../arithmetic/lists.js";
import { ownDecimal } from "../../arithmetic/written.js";
import { asDecimal, isAnyDecimal, readWritten } from "../../input/decimals.js";
import { about } from "../../input/errors.js";
import { checkLimit, type Limit, LIMITS } from "../../input/limits.js";
import { checkCallback } from "../../input/primitives.js";
import type { Call } from "../../input/scenario-keys.js";
import type { Model, Search } from "../model/model.js";
import { hasRoundsOrDeparture, lastRound } from "../model/rounds.js";
import { ANYONE, type Heuristic, type Rule } from "../model/rule.js";
import { CERTAIN } from "../model/sizes.js";
import { firstForced } from "../solve/choose.js";
import { checkScenarioKeys } from "./keys.js";
import { isFlat, readEach } from "./lists.js";
import { readScenario } from "./scenario.js";
import { stretchesOf } from "./stretches.js";
import { readOfferWindows, readThresholdWindows, readWindows, type Window } from "./windows.js";

// Reads the rule that a caller gives, in any of its forms. Each form becomes windows (windows.ts),
// which are merged into stretches (stretches.ts), and any cutoffs are kept as lists.
// readPolicy is the entry for the calls that take both a scenario and a rule.

/** A call that takes a scenario and a rule, once both have been checked. */
export interface Request {
  readonly model: Model;
  /** The caller's options, whose names have been checked. */
  readonly options: Record<string, unknown>;
  /** The library's own copy of the scenario's keys. */
  readonly given: Record<string, unknown>;
  /**
   * `undefined` for the best rule. With a rule function, this holds only `quits` and the offers
   * that `takeLast` forces.
   */
  readonly rule: Rule | undefined;
  /** The function that the caller gave as `rule`. */
  readonly heuristic: Heuristic | undefined;
}

const RULE_KEYS = ["windows", "thresholds", "cutoffs", "rule"];

const CUTOFFS: Limit = { most: LIMITS.series.most, wayOut: "lower n or choices" };
const INFINITE = /^\s*[+-]?Infinity\s*$/;

function readCutoff(name: string, value: unknown): Decimal {
  if (typeof value === "string" && INFINITE.test(value)) return ownDecimal(value.trim());
  const read = asDecimal(value, () => name);
  return read && !read.isFinite() && !read.isNaN()
    ? read
    : readWritten(name, read ?? value, Infinity, -Infinity);
}

const isAmount = (value: unknown): boolean => typeof value !== "object" || isAnyDecimal(value);

/**
 * `cutoffs` may be one amount, a flat list or a list of lists. This gives a reader of the cutoffs
 * for one number of choices left, whose index is that number less 1.
 */
function cutoffListReader(value: unknown, search: Search): (index: number) => Decimal[] {
  const { choices } = search;
  const [last, each] = [lastRound(search), search.rounds ? "rounds" : "positions"];
  const readList = (name: string, list: unknown): Decimal[] => {
    const entries = readEach(name, list, last, each, true);
    return tabulate(last, (at) => readCutoff(`${name}[${at}]`, entries[at]));
  };
  if (isAmount(value)) {
    checkLimit("the number of cutoffs that one amount stands for", last * choices, CUTOFFS);
    const one = readCutoff("cutoffs", value);
    return () => tabulate(last, () => one);
  }
  if (isFlat(value)) return () => readList("cutoffs", value);
  const lists = readEach("cutoffs", value, choices, "numbers of choices left", true);
  return (index) => readList(`cutoffs[${index}]`, lists[index]);
}

/**
 * Reads one list of cutoffs for each number of choices left. With no rounds and no going back, each
 * position from the first at which `takeLast` forces an offer gets a cutoff that every score
 * reaches: −Infinity, or Infinity where lower scores are better.
 */
function readCutoffs(value: unknown, search: Search): Decimal[][] {
  const readList = cutoffListReader(value, search);
  return tabulate(search.choices, (index) => {
    const forced = hasRoundsOrDeparture(search) ? Infinity : firstForced(search, index + 1);
    return readList(index).fill(ownDecimal(-Infinity * search.sight.direction), forced - 1);
  });
}

/** The offers that `takeLast` adds to a rule on ranks, or to a rule function, without `rounds`. */
function forcedWindows(search: Search): Window[] {
  const { takeLast, choices, sizes } = search;
  return tabulate(takeLast ? choices : 0, (index) => ({
    left: index + 1,
    positions: [firstForced(search, index + 1), sizes.to],
    ranks: [1, sizes.to],
  }));
}

/**
 * The given rule, or `undefined` if there is none. mixes.ts has checked that its keys go together.
 */
export function readRule(options: Record<string, unknown>, search: Search): Rule | undefined {
  const { windows, thresholds, cutoffs, rule: heuristic, quits: stops } = options;
  const kinds = RULE_KEYS.filter((key) => options[key] !== undefined);
  const quits = stops === undefined ? [] : about("quits", () => readWindows("quits", stops));
  if (kinds.length === 0) return undefined;

  // `cutoffs` may be given together with `windows` or `thresholds`. Those two come earlier in
  // RULE_KEYS, so `key` is "cutoffs" only where the cutoffs are the whole rule.
  const [key] = kinds;
  const { sizes, choices } = search;
  const offers = about(key, (): Window[] => {
    if (key === "windows") return readOfferWindows(windows, choices);
    if (key === "thresholds") return readThresholdWindows(thresholds, sizes.to);
    checkCallback("rule", heuristic);
    return key === "rule" ? [] : [{ positions: [1, lastRound(search)], ranks: ANYONE[0] }];
  });
  const onRanks = key !== "cutoffs";
  // A rule on ranks looks only at the newest candidate, as if nobody stayed. `takeLast` then
  // overrides its last cutoffs, even in a search that could go back.
  const asRuleSeesIt = onRanks ? { ...search, departure: CERTAIN } : search;
  const read =
    cutoffs === undefined ? undefined : about("cutoffs", () => readCutoffs(cutoffs, asRuleSeesIt));
  const all = [...offers, ...(onRanks && !search.rounds ? forcedWindows(search) : []), ...quits];
  return { cutoffs: read, stretches: about(key, () => stretchesOf(all, search)), onRanks };
}

/** Reads a call that takes a scenario and a rule. */
export function readPolicy(call: Call, options: unknown): Request {
  checkScenarioKeys(call, options);
  const { model, given } = readScenario(call, options);
  const heuristic = options.rule as Heuristic | undefined;
  return { model, options, given, heuristic, rule: readRule(options, model) };
}
