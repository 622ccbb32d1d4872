export function byId(id: string): HTMLElement {
  const found = document.getElementById(id);
  if (!found) throw new Error(`the page has no #${id}`);
  return found;
}

export const inputOf = (id: string): HTMLInputElement => byId(id) as HTMLInputElement;

/** Strings become text, never markup. */
export function element(tag: string, ...children: (Node | string)[]): HTMLElement {
  const node = document.createElement(tag);
  node.append(...children);
  return node;
}

/** Marks a section's contents as current, as out of date while work goes on, or as hidden. */
export function setState(id: string, state: "ready" | "working" | "invalid"): void {
  const section = byId(id);
  section.dataset.state = state;
  section.setAttribute("aria-busy", String(state === "working"));
  const say = (text: string): void => section.querySelector(".status")?.replaceChildren(text);
  say(state === "invalid" ? "Nothing to show until the problem above is mended." : "");
  // A quick answer should not make the page jump.
  setTimeout(() => {
    if (section.dataset.state === "working")
      say("Working… A large search can take up to a minute.");
  }, 700);
}
