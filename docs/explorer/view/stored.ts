import { isFresh, type State } from "../model/state.js";
import { isSameVersion, newerThan } from "../model/versions.js";
import { nameOfSearch } from "../words/plan.js";
import { button, byId, element } from "./dom.js";
import { store, storedSearches } from "./saving.js";

// The searches that the browser keeps, beside the one that is open.

/** It asks once more, since a deleted search cannot be brought back. */
function deleting(other: State, redraw: () => void): HTMLElement {
  const own = button("Delete", () => {
    if (own.textContent === "Delete") own.textContent = "Really delete?";
    else {
      store(undefined, other);
      redraw();
      byId("copy").focus();
    }
  });
  own.dataset.once = "";
  return own;
}

/**
 * Lists the other searches, and offers a newer version of this one, or with `offersLast` the latest
 * other search.
 */
export function showStored(
  state: State,
  offersLast: boolean,
  turnTo: (state: State) => void,
): void {
  const stored = storedSearches();
  const others = stored.filter((other) => !isSameVersion(other, state));
  const opening = (other: State, words: string): HTMLElement =>
    button(`${words} ${nameOfSearch(other)}`, () => {
      turnTo(other);
    });
  const newer = newerThan(state, stored);
  byId("newer").replaceChildren(
    ...(newer
      ? [
          element("span", "You have changed this search since this copy was made."),
          opening(newer, "Open"),
        ]
      : []),
  );
  byId("resume").replaceChildren(
    ...others.slice(0, Number(offersLast && !newer)).map((last) => opening(last, "Resume")),
  );
  const redraw = (): void => {
    showStored(state, offersLast, turnTo);
  };
  byId("others").replaceChildren(
    ...others.map((other) => element("li", opening(other, "Open"), deleting(other, redraw))),
  );
  byId("saved").hidden = others.length === 0;
}

/** Offers the way back to a search that was left, if the browser does not hold it. */
export function showLeft(left: State | undefined, reopen: (state: State) => void): void {
  const isLost =
    left && !isFresh(left) && !storedSearches().some((own) => isSameVersion(own, left));
  byId("left").replaceChildren(
    ...(isLost
      ? [
          element("span", "The search that you had open is not stored in this browser."),
          button("Go back to it", () => {
            reopen(left);
          }),
        ]
      : []),
  );
}
