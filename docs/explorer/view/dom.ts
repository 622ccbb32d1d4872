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

export function button(label: string, onClick: () => void): HTMLElement {
  return Object.assign(element("button", label), { type: "button", onclick: onClick });
}

/** The options of a menu, each as its value and its label. */
export function optionsOf(options: readonly (readonly [string, string])[]): HTMLElement[] {
  return options.map(([value, label]) => Object.assign(element("option", label), { value }));
}

/** Fills an element with one `tag` for each text. */
export function fill(id: string, tag: string, texts: readonly string[]): void {
  byId(id).replaceChildren(...texts.map((text) => element(tag, text)));
}

export function fillTable(id: string, rows: readonly (readonly string[])[], heads: number): void {
  const cells = (row: readonly string[], index: number): HTMLElement[] =>
    row.map((cell) => element(index < heads ? "th" : "td", cell));
  byId(id).replaceChildren(...rows.map((row, index) => element("tr", ...cells(row, index))));
}

/** Marks a part of the page as out of date while work goes on. */
export function setBusy(id: string, isBusy: boolean): void {
  byId(id).setAttribute("aria-busy", String(isBusy));
}

/** Shows a note under the box with this id, with a button for each answer to it. */
export function showNote(
  id: string,
  text: string = "",
  blocks: boolean = false,
  ...answers: HTMLElement[]
): void {
  const note = byId(`${id}-note`);
  note.replaceChildren(...(text === "" ? [] : [element("span", text), ...answers]));
  note.classList.toggle("problem", blocks);
  byId(id).setAttribute("aria-invalid", String(blocks));
}

/** A control that vanishes takes the keyboard's place with it, so that moves to the advice. */
export function keepFocus(): void {
  const active = document.activeElement;
  if (!active || active === document.body || active.closest("[hidden], dialog:not([open])"))
    byId("advice").focus({ preventScroll: true });
}

const DOUBLE_TAP_MS = 700;
const FINGER_PIXELS = 40;

/**
 * A tap on a button can move another under the finger, so a quick second tap in the same place is
 * dropped. It counts only if it hits the same button, and that one is not marked `data-once`.
 */
export function ignoreDoubleTaps(): void {
  let last: { event: MouseEvent; button: Element } | undefined;
  const onClick = (event: MouseEvent): void => {
    // A click from the keyboard has no place.
    if (event.detail === 0) return;
    const button = (event.target as Element).closest("button");
    const isSlip =
      last !== undefined &&
      (button !== last.button || button.hasAttribute("data-once")) &&
      event.timeStamp - last.event.timeStamp < DOUBLE_TAP_MS &&
      Math.hypot(event.clientX - last.event.clientX, event.clientY - last.event.clientY) <
        FINGER_PIXELS;
    if (isSlip) {
      event.preventDefault();
      event.stopPropagation();
    } else last = button ? { event, button } : undefined;
  };
  addEventListener("click", onClick, true);
}
