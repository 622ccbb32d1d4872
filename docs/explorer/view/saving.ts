// Keeps the search in the address, and each search that was changed in the browser's storage.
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
  if (location.href !== address) retry = setTimeout(showInAddress, RETRY_MS, address, steps);
}

export function stepsOfAddress(): readonly Done[] {
  const held = history.state as { address?: string; steps?: Done[] } | null;
  return held?.address === location.href ? (held.steps ?? []) : [];
}

/** The stored searches, the latest first. */
export function storedSearches(): State[] {
  const text = attempt(() => localStorage.getItem(KEY) ?? localStorage.getItem(OLD_KEY)) ?? "";
  return text
    .split("\n")
    .filter((link) => link !== "")
    .map((link) => fromLink(link).state);
}

/** Stores a search, or with none deletes it, in place of the version that it was `before`. It tells whether the browser let it. */
export function store(state: State | undefined, before: State): boolean {
  const others = storedSearches().filter((other) => !isSameVersion(other, before));
  const links = [...(!state || isEmpty(state) ? [] : [state]), ...others].map(toLink);
  return (
    attempt(() => {
      localStorage.setItem(KEY, links.join("\n"));
      return true;
    }) ?? false
  );
}
