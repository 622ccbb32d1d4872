// Keeps the search in the address, and the last one in the browser's storage.
import { toLink } from "../model/link.js";
import { isEmpty, type State } from "../model/state.js";

const KEY = "satisficing-secretary: last search";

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

function showInAddress(address: string): void {
  cancelRetry();
  attempt(() => {
    history.replaceState(null, "", address);
  });
  if (location.href !== address) retry = setTimeout(showInAddress, RETRY_MS, address);
}

/** The link of the last search, or "". */
export function lastSearch(): string {
  return attempt(() => localStorage.getItem(KEY)) ?? "";
}

export function save(state: State): void {
  showInAddress(addressOf(state));
  // Stored candidates are not given up for answers alone, nor a search of one's own for an example.
  const last = lastSearch();
  const wouldLoseCandidates = state.entries.length === 0 && last.includes("&log=");
  const wouldLoseOwn = state.fields.example !== "" && last !== "" && !last.includes("&example=");
  if (isEmpty(state) || wouldLoseCandidates || wouldLoseOwn) return;
  attempt(() => {
    localStorage.setItem(KEY, toLink(state));
  });
}
