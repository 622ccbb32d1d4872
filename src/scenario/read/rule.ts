import type { Decimal } from "decimal.js";
import { ownDecimal } from "../../arithmetic/written.js";
import { asDecimal, readWritten } from "../../input/decimals.js";
import { about, mismatch } from "../../input/errors.js";
import { checkCallback, readArray } from "../../input/primitives.js";
import { Budget } from "../solve/budget.js";
import { firstForced } from "../solve/choose.js";
import type { Model, Search } from "../model/model.js";
import { ANYONE, type Heuristic, type Rule } from "../model/rule.js";
import { lacksFallback } from "./fallback.js";
import { checkScenarioKeys } from "./keys.js";
import { readScenario } from "./scenario.js";
import { stretchesOf } from "./stretches.js";
import { readOfferWindows, readThresholdWindows, readWindows, type Window } from "./windows.js";

/** A call that takes a scenario and a rule, checked. */
export interface Request {
  readonly model: Model;
  /** The caller's options, whose names have been checked. */
  readonly options: Record<string, unknown>;
  /** The library's own copy of the scenario's keys. */
  readonly given: Record<string, unknown>;
  /** `undefined` for the best rule. Beside a heuristic it has only the stops and the forced offers. */
  readonly rule: Rule | undefined;
  readonly heuristic: Heuristic | undefined;
  readonly budget: Budget;
  /** Whether the caller gave a `precision`. */
  readonly asksPrecision: boolean;
}

const RULE_KEYS = ["windows", "thresholds", "cutoffs", "rule"];

const INFINITE = /^\s*[+-]?Infinity\s*$/;

function readCutoff(name: string, value: unknown): Decimal {
  if (typeof value === "string" && INFINITE.test(value)) return ownDecimal(value.trim());
  const read = asDecimal(value, () => name);
  return read && !read.isFinite() && !read.isNaN()
    ? read
    : readWritten(name, read ?? value, Infinity, -Infinity);
}

/** Where `takeLast` forces an offer, the cutoff is replaced by one that every score reaches. */
function readCutoffs(value: unknown, search: Search): Decimal[][] {
  const { sizes, choices, sight } = search;
  if (!sight.showsScores) throw new TypeError("cutoffs are scores, so they need a distribution");
  const lists = readArray("cutoffs", value);
  if (lists.length < choices) {
    throw new RangeError(
      `cutoffs must have a list for each of the ${choices} numbers of choices left, but has ${lists.length}`,
    );
  }
  return Array.from(lists.slice(0, choices), (list, index) => {
    const name = `cutoffs[${index}]`;
    const entries = readArray(name, list);
    if (entries.length < sizes.to) {
      throw new RangeError(
        `${name} must have an entry for each of the ${sizes.to} positions, but has ${entries.length}`,
      );
    }
    return Array.from(entries.slice(0, sizes.to), (entry, at) =>
      readCutoff(`${name}[${at}]`, entry),
    ).fill(ownDecimal(-Infinity * sight.direction), firstForced(search, index + 1) - 1);
  });
}

/** The offers that `takeLast` adds to any rule. */
function forcedWindows(search: Search): Window[] {
  const { takeLast, choices, sizes } = search;
  return Array.from({ length: takeLast ? choices : 0 }, (_, index) => ({
    left: index + 1,
    positions: [firstForced(search, index + 1), sizes.to],
    ranks: [1, sizes.to],
  }));
}

function readRule(
  options: Record<string, unknown>,
  search: Search,
): Pick<Request, "rule" | "heuristic"> {
  const { windows, thresholds, cutoffs, rule: heuristic, quits: stops } = options;
  const kinds = RULE_KEYS.filter((key) => options[key] !== undefined);
  if (kinds.length > (cutoffs !== undefined && heuristic === undefined ? 2 : 1))
    throw mismatch(
      kinds[kinds.length - 1],
      `give one kind of rule, but got ${kinds.join(" and ")}`,
    );
  const quits = stops === undefined ? [] : about("quits", () => readWindows("quits", stops));
  if (kinds.length === 0) {
    if (quits.length === 0) return { rule: undefined, heuristic: undefined };
    throw mismatch("quits", "quits is no rule alone: add windows, thresholds or cutoffs");
  }
  if (search.rounds)
    throw mismatch(
      kinds[0],
      `${kinds[0]} cannot go with rounds, where a given rule has no meaning: leave it out for the best rule, or give n in place of rounds`,
    );
  if (quits.length > 0 && search.fallbackIs === "absent") throw lacksFallback();

  const [key] = kinds;
  const { sizes, choices } = search;
  const offers = about(key, (): Window[] => {
    if (key === "windows") return readOfferWindows(windows, choices);
    if (key === "thresholds") return readThresholdWindows(thresholds, sizes.to);
    checkCallback("rule", heuristic);
    return key === "rule" ? [] : [{ positions: [1, sizes.to], ranks: ANYONE[0] }];
  });
  const onRanks = key !== "cutoffs";
  const rule = {
    cutoffs:
      cutoffs === undefined ? undefined : about("cutoffs", () => readCutoffs(cutoffs, search)),
    stretches: about(key, () =>
      stretchesOf([...offers, ...(onRanks ? forcedWindows(search) : []), ...quits], search),
    ),
    onRanks,
  };
  return { rule, heuristic: heuristic as Heuristic | undefined };
}

/** Reads a call that takes a scenario and a rule, and checks the names of its `own` keys. If it `plays`, it need not solve for a given rule. */
export function readPolicy(
  caller: string,
  options: unknown,
  own?: string,
  plays: boolean = false,
): Request {
  checkScenarioKeys(caller, options, own);
  const hasRule = RULE_KEYS.some((key) => options[key] !== undefined);
  const { model, given } = readScenario(
    caller,
    options,
    plays && hasRule && options.rounds === undefined ? "play" : "solve",
  );
  const budget = new Budget(caller);
  const asksPrecision = options.precision !== undefined;
  return { model, options, given, budget, asksPrecision, ...readRule(options, model) };
}
