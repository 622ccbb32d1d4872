import { count, listed } from "../model/format.js";
import { scaleOf } from "../model/marks.js";
import { type Plan, type Planned, planOf } from "../model/plan.js";
import type { Context } from "../model/query.js";
import { planSoFar, requestOf, scenarioOf } from "../model/scenario.js";
import { periodsIn, scalesIn } from "../model/spelling.js";
import {
  EMPTY,
  type Fields,
  positionsOf,
  type State,
  withEntry,
  withFields,
} from "../model/state.js";
import { adviceCard, type Card, doneCard, overrunCard } from "../words/advice.js";
import { assumptionsOf, oddsOf, remedyFor } from "../words/plan.js";
import type { Situation } from "../words/situation.js";
import { Runner } from "../work/runner.js";
import { byId, fill, keepFocus, setBusy } from "./dom.js";
import { correct } from "./entry.js";
import { showRule } from "./rule.js";
import { showCard, showControls, showEntries, showMarks } from "./search.js";
import { revealProblem, showFields, showNotes } from "./setup.js";

// Shows a state, and starts the work that it needs.

/** Told of each state that the person asks for. A step of the search says what it did, for Undo, and may confirm it. */
export type Change = (state: State, what?: string, confirmation?: string) => void;

export class Page {
  state: State = EMPTY;
  planned: Planned = planOf(EMPTY.fields);
  /** Whether the person has asked to start, so that missing answers are marked. */
  wantsToStart = false;
  private situation: Situation | undefined;
  /** The plan whose report is shown or under way, as text. */
  private reported = "";

  private readonly adviser = new Runner("advise", (response) => {
    if ("key" in response) this.refuse(response.key);
    else if (this.situation) this.showAdvice(adviceCard(this.situation, response.output));
  });

  private readonly reporter = new Runner("report", (response) => {
    const { plan } = this.planned;
    setBusy("whole", false);
    byId("whole").hidden = "key" in response;
    if ("key" in response || !plan) return;
    fill("outlook", "p", oddsOf(plan, response.output));
    showRule(plan, response.output);
  });

  constructor(private readonly change: Change) {}

  readonly changeFields = (fields: Partial<Fields>): void => {
    this.change(withFields(this.state, fields));
  };

  /** What a new number should resemble, apart from the one at a position. */
  readonly context = (except: number = 0): Context => {
    const { plan, listings } = this.planned;
    const { entries, fields } = this.state;
    const others = entries.filter((_, index) => index + 1 !== except).map(({ score }) => score);
    return {
      neighbours: [...others, ...(plan?.goal.distribution ?? listings)],
      unit: plan?.unit ?? fields.unit,
      scale:
        fields.marks === "no"
          ? ""
          : fields.marks ||
            (scalesIn(plan?.goal.distribution ? fields.distribution : fields.past).at(0) ?? ""),
      period:
        fields.period ||
        (periodsIn(plan?.goal.distribution ? fields.distribution : fields.past).at(0) ?? ""),
    };
  };

  show(state: State): void {
    if (state.fields !== this.state.fields) this.planned = planOf(state.fields);
    this.state = state;
    const { plan, missing, listings } = this.planned;
    showFields(state.fields, this.planned);
    showNotes(this.planned, this.wantsToStart, this.changeFields);
    byId("is-example").hidden = state.fields.example === "";
    byId("examples").hidden = state.entries.length > 0;
    byId("move-past").hidden = listings.length === 0;
    byId("past-as-law").hidden =
      !plan || listings.length < 2 || (!plan.deadline && plan.past.length === listings.length);
    byId("past-as-law").textContent =
      `Aim for the ${plan?.prefer === "higher" ? "highest" : "lowest"} price instead, which uses all ${count(listings.length)}`;
    byId("still").textContent = missing.length > 0 ? `Still to say: ${this.lacking()}.` : "";
    byId("assumptions").textContent = plan ? assumptionsOf(plan) : "";
    byId("assumed").hidden = !plan;
    this.adviser.cancel();
    if (JSON.stringify(plan) !== this.reported) {
      this.reported = "";
      this.reporter.cancel();
      setBusy("whole", true);
      byId("whole").hidden = !plan;
    }
    if (plan) this.advise(plan);
    else this.withhold();
  }

  private lacking(): string {
    return listed(this.planned.missing.map(([, words]) => words));
  }

  /** The odds from the start wait for the advice, which should have the machine to itself. */
  private report(): void {
    const { plan } = this.planned;
    if (!plan || this.reported !== "") return;
    this.reported = JSON.stringify(plan);
    this.reporter.run({ scenario: scenarioOf(plan) });
  }

  private advise(whole: Plan): void {
    const { state } = this;
    const left = whole.choices - positionsOf(state, "accepted").length;
    const plan = planSoFar(whole, state);
    this.situation = { plan, state, left };
    showControls(plan, state, left);
    const card = left <= 0 ? doneCard(this.situation) : overrunCard(this.situation);
    if (card) this.showAdvice(card);
    else {
      setBusy("advice", true);
      this.showList(undefined);
      this.adviser.run(requestOf(plan, state));
    }
  }

  private withhold(): void {
    this.situation = undefined;
    showControls(undefined, this.state, 0);
    const need =
      this.planned.missing.length > 0
        ? `First say ${this.lacking()}.`
        : "One of your answers above needs another look.";
    this.showAdvice({ tone: "done", headline: "No advice yet", lines: [need] });
  }

  /** Marks the field behind an option that the library refused. */
  private refuse(key: string): void {
    const [field, text] = remedyFor(key, this.state.fields);
    this.planned = {
      ...this.planned,
      plan: undefined,
      notes: { ...this.planned.notes, [field]: { text, blocks: true } },
    };
    this.show(this.state);
    revealProblem();
  }

  private showAdvice(card: Card): void {
    const { situation, state } = this;
    const hadFocus = byId("advice").contains(document.activeElement);
    showCard(card, (position, answer) => {
      const said = `no. ${count(position)} said ${answer === "accepted" ? "yes" : "no"}`;
      byId("advice").focus({ preventScroll: true });
      this.change(withEntry(this.state, position, { answer }), `“${said}”`, `Noted: ${said}.`);
    });
    const { plan } = this.planned;
    const scale = plan && situation && situation.left > 0 ? scaleOf(plan, state) : undefined;
    showMarks(scale, situation?.plan.scale !== undefined, (marks) => {
      byId("advice").focus({ preventScroll: true });
      this.change(withFields(this.state, { marks }), "changing how marks count");
    });
    this.showList(card.tone === "take" ? card.position : undefined);
    if (hadFocus) keepFocus();
    this.report();
  }

  private showList(advised: number | undefined): void {
    const { state } = this;
    const { plan } = this.planned;
    const onGone = (position: number): void => {
      const name = `no. ${count(position)}`;
      this.change(
        withEntry(state, position, { answer: "gone" }),
        `“${name} has gone”`,
        `Noted: ${name} has gone.`,
      );
    };
    const onExpiry = (position: number): void => {
      const expires = state.entries[position - 1].expires === state.day ? undefined : state.day;
      this.change(
        withEntry(state, position, { expires }),
        `changing when no. ${count(position)} expires`,
      );
    };
    showEntries(state, {
      unit: this.context().unit,
      advised,
      showsDays: plan?.deadline !== undefined,
      onGone: plan && (plan.stay !== undefined || plan.recall > 0) ? onGone : undefined,
      onExpiry:
        plan?.deadline && plan.goal.distribution && plan.stay !== undefined ? onExpiry : undefined,
      onCorrect: (position) => {
        correct(
          position,
          state.entries[position - 1],
          this.context(position),
          plan?.deadline && state.day,
          (entry, learnt = {}) => {
            this.change(
              withFields(withEntry(state, position, entry), learnt),
              `${entry ? "changing" : "removing"} no. ${count(position)}`,
            );
          },
        );
      },
    });
  }
}
