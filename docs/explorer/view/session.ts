// The search that is open: its steps to undo, its date, and where it is kept.
import { answered } from "../model/answering.js";
import { dateAt, longDate } from "../model/dates.js";
import { EMPTY, type Fields, isFresh, type State, withFields } from "../model/state.js";
import { type Done, noted, undone } from "../model/undo.js";
import { stamped } from "../model/versions.js";
import { isLate } from "../words/situation.js";
import { byId, inputOf, keepFocus, showNote } from "./dom.js";
import { type Keeper, Page } from "./page.js";
import { addressOf, pushAddress, showInAddress, store } from "./saving.js";
import { openSetup, revealProblem } from "./setup.js";
import { showLeft, showStored } from "./stored.js";

/** A trial of a later date. All that is done in it is thrown away, so the real search is kept here. */
interface Pretence {
  readonly date: string;
  readonly real: State;
  readonly steps: readonly Done[];
}

export class Session implements Keeper {
  readonly page: Page;
  /** The steps of this search that can be undone, the latest last. */
  private steps: readonly Done[] = [];
  /** The version that the next one replaces in the browser's storage. */
  private stored: State = EMPTY;
  /** Whether the latest other search is offered at the top. */
  private offersLast = false;
  private pretence: Pretence | undefined;

  /** `onTurn` is told when the page turns to another search. */
  constructor(private readonly onTurn: () => void) {
    this.page = new Page(this);
  }

  /** The search without anything that was only pretended. */
  get real(): State {
    return this.pretence?.real ?? this.page.state;
  }

  today(state: State = this.page.state): string {
    return this.pretence?.date ?? dateAt(Date.now(), state.zone);
  }

  change(state: State, what: string, confirmation?: string): void {
    const { began } = state.fields;
    const hasMoved = began !== this.page.state.fields.began && state.fields.when !== "";
    this.steps = noted(this.steps, what, this.page.state, state);
    this.offersLast = false;
    showNote("score");
    this.keep(state, hasMoved ? `The search now begins on ${longDate(began)}.` : confirmation);
    keepFocus();
  }

  readonly answer = (changes: Partial<Fields>): void => {
    this.keep(answered(this.page.state, changes, this.today()));
  };

  undo(): void {
    const last = this.steps.at(-1);
    if (!last) return;
    this.steps = this.steps.slice(0, -1);
    showNote("score");
    this.keep(undone(this.page.state, last, this.today()), `Undid ${last.what}.`);
    keepFocus();
  }

  /** Shows a search, and neither changes nor stores it. */
  open(state: State, offersLast: boolean, steps: readonly Done[] = []): void {
    [this.stored, this.steps, this.offersLast] = [state, steps, offersLast];
    [this.pretence, this.page.wantsToStart] = [undefined, false];
    this.show(state);
    if (!this.page.planned.plan && !isFresh(state)) {
      this.page.wantsToStart = true;
      this.show(state);
    }
    this.onTurn();
    this.remind(state.at);
    openSetup(!this.page.planned.plan);
    showLeft(undefined, this.turnTo);
    this.showOthers();
    scrollTo(0, 0);
    revealProblem();
  }

  /** Leaves the search for another. The browser's Back button returns to it. */
  readonly turnTo = (state: State): void => {
    const left = this.real;
    this.open(state, isFresh(state));
    pushAddress(addressOf(state));
    showLeft(left, this.turnTo);
  };

  readonly showOthers = (): void => {
    showStored(this.real, this.offersLast, this.turnTo);
  };

  /** Shows the search as it would be on a later date. Any other date ends the pretence. */
  pretend(date: string): void {
    const { real, steps } = this.pretence ?? { real: this.page.state, steps: this.steps };
    const isLater = date > dateAt(Date.now(), real.zone);
    if (isLater !== (this.pretence !== undefined)) this.steps = isLater ? [] : steps;
    this.pretence = isLater ? { date, real, steps } : undefined;
    this.show(isLater ? this.page.state : real);
    showNote("score");
    keepFocus();
  }

  /** Shows the search again if the date has changed since it was shown. */
  readonly followCalendar = (): void => {
    const { state, shownFor } = this.page;
    if (this.today() === shownFor) return;
    this.show(state);
    this.remind(state.at);
  };

  /** Asks for the news of a search that is still on, and was last changed on an earlier date. */
  private remind(at: number | undefined): void {
    const { situation, state } = this.page;
    const isOn = situation?.plan.deadline && situation.left > 0 && !isLate(situation);
    if (isOn && at !== undefined && dateAt(at, state.zone) < this.today())
      byId("done").textContent = "Add any that came meanwhile, and mark those that have gone.";
  }

  private keep(changed: State, confirmation?: string): void {
    if (this.pretence) {
      this.show(changed, confirmation);
      return;
    }
    // An example that has been changed is the person's own search.
    const own = changed.fields.example === "" ? changed : withFields(changed, { example: "" });
    const state = stamped(own, this.page.state, Date.now());
    const isStored = store(state, this.stored);
    if (isStored) this.stored = state;
    this.show(state, confirmation);
    byId("not-stored").hidden = isStored;
    this.showOthers();
    showInAddress(addressOf(state), this.steps);
  }

  private show(state: State, confirmation: string = ""): void {
    for (const id of ["link-problem", "copied"]) byId(id).textContent = "";
    byId("done").textContent = confirmation;
    byId("link").hidden = byId("not-stored").hidden = true;
    if (inputOf("name").value !== state.fields.name) inputOf("name").value = state.fields.name;
    const date = this.pretence?.date;
    byId("pretence").hidden = date === undefined;
    if (date && inputOf("pretended").value !== date) inputOf("pretended").value = date;
    this.page.show(state);
    byId("undo").hidden = this.steps.length === 0;
    byId("undo").textContent = `Undo ${this.steps.at(-1)?.what ?? ""}`;
  }
}
