// TypeDoc leaves its search open when a result is on the same page, or after Back. It closes the search
// only once it has been cancelled and has faded out, and in a page that is kept for the Back button
// the fade may never end. Sending both events makes TypeDoc close it and unlock the page at once.
function closeSearch() {
  const dialog = globalThis.document.getElementById("tsd-search");
  for (const type of ["cancel", "animationend"]) dialog.dispatchEvent(new Event(type));
}

globalThis.addEventListener("pagehide", closeSearch);
globalThis.addEventListener("click", ({ target }) => {
  if (target.closest("#tsd-search-results a")) closeSearch();
});

// TypeDoc hands what is typed to Lunr, for which a colon or a caret is syntax, and brackets are part of
// a word. So the box shows what was typed, and gives scripts only its words.
const typed = Object.getOwnPropertyDescriptor(globalThis.HTMLInputElement.prototype, "value");
Object.defineProperty(globalThis.document.getElementById("tsd-search-input"), "value", {
  get() {
    return typed.get.call(this).replace(/:.*|[^\p{L}\d]+/gu, " ");
  },
  set: typed.set,
});
