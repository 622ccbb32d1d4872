import { listed } from "../model/format.js";
import { checkedAgainst, type Plan, type Planned, planOf, refused } from "../model/plan.js";
import { playsFor } from "../model/plays.js";
import { remedyFor } from "../model/remedies.js";
import { caseOf, scenarioOf, type Situation, situationOf, withinReach } from "../model/scenario.js";
import { EMPTY, type Fields, type State, withEntry } from "../model/state.js";
import type { Setting } from "../model/table.js";
import { unitsOf } from "../model/units.js";
import { adviceCard, type Card, doneCard, isForced, overrunCard } from "../words/advice.js";
import { assumptionsOf, oddsOf } from "../words/plan.js";
import { roleOf } from "../words/roles.js";
import { numbered } from "../words/situation.js";
import { aboutWaiting, chartOf } from "../words/waiting.js";
import type { Step } from "../work/advice.js";
import { Runner } from "../work/runner.js";
import { showCard } from "./card.js";
import { showChart } from "./chart.js";
import { byId, fill, keepFocus, setBusy } from "./dom.js";
import { correct } from "./editor.js";
import { showRule } from "./rule.js";
import { showControls, showEntries } from "./search.js";
import { revealProblem, showFields, showLists, showNotes } from "./setup.js";

// Shows a state, and starts the work that it needs.

/** What the page needs of whoever keeps the state. */
export interface Keeper {
  /** The date that it is for a search. */
  readonly today: (state: State) => string;
  /** Takes a step of the search. `what` names the step for Undo. */
  readonly change: (state: State, what: string, confirmation?: string) => void;
  readonly answer: (changes: Partial<Fields>) => void;
}

const noAdvice = (why: string): Card => ({ tone: "done", headline: "No advice yet", lines: [why] });

export class Page {
  state: State = EMPTY;
  /** The date for which the state is shown. */
  shownFor = "";
  /** The plan of the state, unless its candidates contradict it. */
  planned: Planned = planOf(EMPTY.fields);
  /** Whether the person has asked to start, so that missing answers are marked. */
  wantsToStart = false;
  situation: Situation | undefined;
  /** The plan of the answers alone, which is made again only when they change. */
  private ofAnswers = this.planned;
  private step: Step | undefined;
  /** The scenario whose report is shown or under way, as text. */
  private reported = "";

  private readonly adviser = new Runner("advise", (response) => {
    if ("key" in response) this.refuse(response.key);
    else if (this.situation) this.showStep(this.situation, response.output);
  });

  private readonly simulator = new Runner("wait", (response) => {
    const { situation, step } = this;
    setBusy("waiting", false);
    byId("waiting").hidden = "key" in response;
    if ("output" in response && situation && step) {
      const { caption, lines } = aboutWaiting(situation, step, response.output);
      byId("waiting-caption").textContent = caption;
      fill("waiting-lines", "li", lines);
      showChart(chartOf(situation, step, response.output));
    }
    this.report();
  });

  private readonly reporter = new Runner("report", (response) => {
    const { plan } = this.planned;
    setBusy("whole", false);
    byId("whole").hidden = "key" in response;
    if ("key" in response || !plan) return;
    fill("outlook", "p", oddsOf(plan, response.output));
    showRule(plan, response.output);
  });

  constructor(private readonly keeper: Keeper) {}

  /** How to read a new number, or the correction of the one at a position. */
  readonly setting = (position: number = 0): Setting => {
    const { plan, listings } = this.planned;
    const { entries, fields } = this.state;
    const others = entries.filter((_, index) => index + 1 !== position).map(({ score }) => score);
    return {
      units: unitsOf(fields),
      neighbours: [...others, ...(plan?.goal.usual ?? listings)],
      today: plan?.deadline && position === 0 ? this.keeper.today(this.state) : undefined,
    };
  };

  show(state: State): void {
    const isNewPlan = state.fields !== this.state.fields;
    if (isNewPlan) {
      this.ofAnswers = planOf(state.fields);
      showLists(state.fields, this.ofAnswers, this.keeper.answer);
    }
    [this.state, this.shownFor] = [state, this.keeper.today(state)];
    this.planned = checkedAgainst(state, this.ofAnswers);
    const { plan } = this.planned;
    this.showSetup();
    this.adviser.cancel();
    this.simulator.cancel();
    if (JSON.stringify(plan) !== this.reported) {
      this.reported = "";
      this.reporter.cancel();
      setBusy("whole", true);
      // The odds of a search on marks would rest on a guess at marks that nobody has given yet.
      byId("whole").hidden = !plan || plan.units.top !== undefined;
    }
    this.situation = plan && situationOf(plan, state, this.shownFor);
    showControls(this.situation);
    if (this.situation) this.advise(this.situation);
    else if (this.lacking()) this.showAdvice(noAdvice(`First say ${this.lacking()}.`));
    else this.showAdvice(noAdvice("One of your answers needs another look. It is marked in red."));
  }

  private showSetup(): void {
    const { fields, entries } = this.state;
    const { plan, listings } = this.planned;
    showFields(fields, this.planned);
    showNotes(this.planned, this.wantsToStart, this.keeper.answer);
    byId("is-example").hidden = fields.example === "";
    byId("examples").hidden = entries.length > 0;
    byId("move-past").hidden = listings.length === 0;
    byId("past-as-law").hidden =
      !plan || listings.length < 2 || (!plan.deadline && plan.past.length === listings.length);
    byId("past-as-law").textContent =
      `Aim for the ${plan?.prefer === "higher" ? "highest" : "lowest"} price instead, which uses all ${listings.length}`;
    byId("still").textContent = this.lacking() && `Still to say: ${this.lacking()}.`;
    byId("assumptions").textContent = plan ? assumptionsOf(plan) : "";
    byId("assumed").hidden = !plan;
  }

  private lacking(): string {
    return listed(this.planned.missing.map(([, words]) => words));
  }

  /** The odds from the start come last, since the advice should have the machine to itself. */
  private report(): void {
    const { plan } = this.planned;
    if (!plan || plan.units.top || this.reported !== "") return;
    this.reported = JSON.stringify(plan);
    this.reporter.run({ scenario: scenarioOf(plan) });
  }

  private advise(situation: Situation): void {
    const card = situation.left <= 0 ? doneCard(situation) : overrunCard(situation);
    if (card) {
      this.showAdvice(card);
      this.report();
      return;
    }
    setBusy("advice", true);
    this.showList(undefined);
    this.adviser.run(caseOf(situation));
  }

  private showStep(situation: Situation, step: Step): void {
    this.step = step;
    this.showAdvice(adviceCard(situation, step));
    const plays = situation.plan.law && playsFor(situation);
    if (!plays || !step.onward || isForced(situation, step)) {
      this.report();
      return;
    }
    byId("waiting").hidden = false;
    setBusy("waiting", true);
    this.simulator.run({ ...caseOf(situation), ...plays, market: step.market });
  }

  /** Marks the field behind an option that the library refused. */
  private refuse(key: string | undefined): void {
    if (key === "seen") {
      this.showAdvice(noAdvice("A number in the list below is too large or too long. Edit it."));
      return;
    }
    if (key === undefined) {
      this.showAdvice(
        noAdvice("The page failed to work this search out. Your search is unchanged."),
      );
      return;
    }
    const [field, text] = remedyFor(key, this.state.fields);
    this.ofAnswers = refused(this.ofAnswers, field, { text });
    this.show(this.state);
    revealProblem();
  }

  private showAdvice(card: Card): void {
    const role = roleOf(this.state.fields);
    const hadFocus = byId("advice").contains(document.activeElement);
    byId("waiting").hidden = true;
    showCard(card, role, (position, answer) => {
      const said = role[answer](numbered(position));
      byId("advice").focus({ preventScroll: true });
      this.keeper.change(
        withEntry(this.state, position, { answer }),
        `“${said}”`,
        `Noted: ${said}.`,
      );
    });
    this.showList(card.tone === "take" ? card.position : undefined);
    if (hadFocus) keepFocus();
  }

  private correct(position: number): void {
    const { fields, entries } = this.state;
    const { plan } = this.ofAnswers;
    const chosen = entries.filter(({ answer }) => answer === "accepted").length;
    correct({
      position,
      entry: entries[position - 1],
      role: roleOf(fields),
      hasDates: fields.when !== "",
      filled: plan && chosen >= plan.choices ? plan.choices : undefined,
      setting: () => this.setting(position),
      today: () => this.keeper.today(this.state),
      answer: this.keeper.answer,
      change: (entry) => {
        const what = `${entry ? "changing" : "removing"} ${numbered(position)}`;
        this.keeper.change(withEntry(this.state, position, entry), what);
      },
    });
  }

  private showList(advised: number | undefined): void {
    const { state, situation, keeper } = this;
    const plan: Plan | undefined = situation?.plan;
    const mayGoBack = situation && situation.left > 0 && (plan?.stay ?? plan?.recall) !== 0;
    const onGone = (position: number): void => {
      const said = `${numbered(position)} has gone`;
      keeper.change(
        withEntry(this.state, position, { answer: "gone" }),
        `“${said}”`,
        `Noted: ${said}.`,
      );
    };
    const onExpiry = (position: number): void => {
      const today = keeper.today(this.state);
      const expires = state.entries[position - 1].expires === today ? undefined : today;
      keeper.change(
        withEntry(this.state, position, { expires }),
        `changing when ${numbered(position)} expires`,
      );
    };
    showEntries(state, {
      sign: unitsOf(state.fields).sign,
      role: roleOf(state.fields),
      today: this.shownFor,
      advised,
      showsDates: state.fields.when !== "",
      inHand: new Set(mayGoBack ? withinReach(situation) : []),
      onGone,
      onExpiry: plan?.deadline && plan.law ? onExpiry : undefined,
      onCorrect: (position) => {
        this.correct(position);
      },
    });
  }
}
