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
