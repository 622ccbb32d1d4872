// Keeps the search in the address, and each search that was changed in the browser's storage.
import { dateAt } from "../model/dates.js";
import { fromLink, toLink } from "../model/link.js";
import { isEmpty, type State } from "../model/state.js";
import type { Done } from "../model/undo.js";
import { isSameVersion } from "../model/versions.js";

/** One link a line, the latest first. */
const KEY = "satisficing-secretary: searches";

/** Version 1.2 kept one link here. */
const OLD_KEY = "satisficing-secretary: last search";

/** Safari refuses more than 100 changes of address in 10 seconds, and Chromium drops them. */
const RETRY_MS = 1000;

let retry: number | undefined;

export const addressOf = (state: State): string =>
  location.href.replace(/#.*/, "") + (isEmpty(state) ? "" : toLink(state));

/** The browser may refuse to store anything, and the page must then go on without. */
function attempt<Value>(work: () => Value): Value | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

export function cancelRetry(): void {
  clearTimeout(retry);
}

/** The steps to undo go with the address, so a reload finds them and another link does not. */
export function showInAddress(address: string, steps: readonly Done[]): void {
  cancelRetry();
  attempt(() => {
    history.replaceState({ address, steps }, "", address);
  });
  if (location.href !== address) retry = window.setTimeout(showInAddress, RETRY_MS, address, steps);
}

/** Gives another search an address of its own, so that Back returns to the one before. */
export function pushAddress(address: string): void {
  attempt(() => {
    history.pushState(null, "", address);
  });
  showInAddress(address, []);
}

export function stepsOfAddress(): readonly Done[] {
  const held = history.state as { address?: string; steps?: Done[] } | null;
  return held?.address === location.href ? (held.steps ?? []) : [];
}

/** Each stored link with its search, the latest first. */
function storedLinks(): { link: string; state: State }[] {
  const text = attempt(() => localStorage.getItem(KEY) ?? localStorage.getItem(OLD_KEY)) ?? "";
  const today = dateAt(Date.now());
  return text
    .split("\n")
    .filter((link) => link !== "")
    .map((link) => ({ link, state: fromLink(link, today).state }))
    .sort((a, b) => (b.state.at ?? 0) - (a.state.at ?? 0));
}

export const storedSearches = (): State[] => storedLinks().map(({ state }) => state);

/**
 * Stores a search, or with none deletes it, in place of the version that it was `before`, and tells
 * whether the browser let it. The links of the other searches stay exactly as they were written.
 */
export function store(state: State | undefined, before: State): boolean {
  const others = storedLinks().filter((other) => !isSameVersion(other.state, before));
  const links = [
    ...(!state || isEmpty(state) ? [] : [toLink(state)]),
    ...others.map(({ link }) => link),
  ];
  return (
    attempt(() => {
      localStorage.setItem(KEY, links.join("\n"));
      return true;
    }) ?? false
  );
}
