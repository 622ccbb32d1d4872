// TypeDoc leaves its search open when a result is on the same page, or after Back. Cancelling the dialog,
// as Escape does, lets TypeDoc close it and take its own overlay away.
globalThis.addEventListener("click", ({ target }) => {
  target.closest("#tsd-search-results a")?.closest("dialog").dispatchEvent(new Event("cancel"));
});
