// Shows a state, and starts the work that it needs.
import { count, listed } from "../model/format.js";
import { type Plan, type Planned, planOf } from "../model/plan.js";
import { planSoFar, scenarioOf } from "../model/scenario.js";
import type { Numbers } from "../model/spelling.js";
import {
  EMPTY,
  type Fields,
  positionsOf,
  type State,
  withEntry,
  withFields,
} from "../model/state.js";
import { adviceCard, type Card, doneCard, type Situation } from "../words/advice.js";
import { assumptionsOf, oddsOf, remedyFor } from "../words/plan.js";
import { Runner } from "../work/runner.js";
import { byId, fill, setBusy } from "./dom.js";
import { correct } from "./entry.js";
import { showRule } from "./rule.js";
import { showCard, showEntries } from "./search.js";
import { revealProblem, showFields, showNotes } from "./setup.js";

export class Page {
  state: State = EMPTY;
  planned: Planned = planOf(EMPTY.fields);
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

  /** `change` is told of each state that the person asks for. */
  constructor(private readonly change: (state: State) => void) {}

  readonly changeFields = (fields: Partial<Fields>): void => {
    this.change(withFields(this.state, fields));
  };

  /** The numbers that a new one should resemble. */
  readonly neighbours = (): Numbers => {
    const { plan } = this.planned;
    return [
      ...this.state.entries.map(({ score }) => score),
      ...(plan?.goal.distribution ?? plan?.past ?? []),
    ];
  };

  show(state: State): void {
    if (state.fields !== this.state.fields) this.planned = planOf(state.fields);
    this.state = state;
    const { plan, missing } = this.planned;
    showFields(state.fields);
    showNotes(this.planned, this.changeFields);
    byId("is-example").hidden = state.fields.example === "";
    byId("examples").hidden = state.entries.length > 0;
    byId("still").textContent = missing.length > 0 ? `Still to say: ${listed(missing)}.` : "";
    byId("assumptions").textContent = plan ? assumptionsOf(plan) : "";
    byId("assumed").hidden = !plan;
    this.adviser.cancel();
    this.report(plan);
    if (plan) this.advise(plan);
    else this.withhold();
  }

  private report(plan: Plan | undefined): void {
    const key = plan ? JSON.stringify(plan) : "";
    if (!plan) byId("whole").hidden = true;
    if (key === this.reported) return;
    this.reported = key;
    this.reporter.cancel();
    setBusy("whole", true);
    if (plan) this.reporter.run({ scenario: scenarioOf(plan) });
  }

  private advise(whole: Plan): void {
    const { state } = this;
    const [seen, accepted] = [state.entries.length, positionsOf(state, "accepted")];
    const left = whole.choices - accepted.length;
    const plan = planSoFar(whole, state);
    this.situation = { plan, state, left };
    byId("entry").hidden = left <= 0;
    byId("next").textContent = count(seen + 1);
    byId("no-more").hidden = left <= 0 || seen === 0 || seen === plan.to || state.ending !== "";
    byId("longer").hidden = left <= 0 || (seen < plan.to && state.ending === "");
    if (left <= 0) this.showAdvice(doneCard(this.situation));
    else if (seen > plan.to) {
      const lines = [
        `You planned to see at most ${count(plan.to)}, and have now seen ${count(seen)}. Say below how many more you expect.`,
      ];
      this.showAdvice({ tone: "wait", headline: "How many more?", lines });
    } else {
      setBusy("advice", true);
      this.showList(undefined);
      const search = {
        seen: state.entries.map(({ score }) => score),
        accepted,
        refused: positionsOf(state, "refused"),
        ended: state.ending === "end",
      };
      this.adviser.run({ scenario: scenarioOf(plan), search });
    }
  }

  private withhold(): void {
    const { missing } = this.planned;
    for (const id of ["entry", "no-more", "longer"]) byId(id).hidden = true;
    const need =
      missing.length > 0
        ? `First say ${listed(missing)}.`
        : "One of your answers above needs another look.";
    this.showAdvice({ tone: "done", headline: "No advice yet", lines: [need] });
  }

  /** Marks the field behind an option that the library refused. */
  private refuse(key: string): void {
    const [field, text] = remedyFor(key);
    this.planned = {
      ...this.planned,
      plan: undefined,
      notes: { ...this.planned.notes, [field]: { text, blocks: true } },
    };
    this.show(this.state);
    revealProblem();
  }

  private showAdvice(card: Card): void {
    showCard(card, (position, answer) => {
      this.change(withEntry(this.state, position, { answer }));
    });
    this.showList(card.tone === "take" ? card.position : undefined);
  }

  private showList(advised: number | undefined): void {
    const { state } = this;
    showEntries(state, this.planned.plan?.unit ?? state.fields.unit, advised, (position) => {
      correct(position, state.entries[position - 1], this.neighbours(), (entry) => {
        this.change(withEntry(state, position, entry));
      });
    });
  }
}
