import { fraction, type Fraction, multiplied, remainder } from "../../../../arithmetic/fraction.js";
import type { Budget } from "../../../model/budget.js";
import { COUNTS, GIVE_UP, GO_ON, type Search } from "../../../model/model.js";
import { meanToCome } from "../../../model/rounds.js";
import { CERTAIN, NEVER } from "../../../model/sizes.js";
import type { Arithmetic, Row } from "../../../solve/arithmetic.js";
import { type Attempt, byStage, firstAnswer } from "../../../solve/attempts.js";
import { Doubles, isUseful } from "../../../solve/doubles.js";
import { type Accuracy, errorScaleOf } from "../../../solve/error-scale.js";
import { FixedPoint } from "../../../solve/fixed-point.js";
import { roundTally, type Tally } from "../../../solve/tally.js";
import { type Hazards, hazardsOf } from "../clock.js";
import type { Decided, Moves } from "./actions.js";
import type { Candidates } from "./candidates.js";
import type { ReachLoops } from "./loops.js";
import { depart, spread } from "./spread.js";
import { type Course, reachLoopsFor } from "./walk.js";

/** Follows the chance of each count, state and number of choices left through every round. */
class Pass<N> {
  interviews: N;
  offers: N;
  rounds: N;
  /** Entry j is the chance of ending with j choices left. */
  readonly finished: N[];
  private readonly loops: ReachLoops<N>;
  private readonly candidates: Candidates<N>;
  private readonly hazard: Hazards;

  constructor(
    private readonly course: Course,
    private readonly moves: Moves,
    private readonly arithmetic: Arithmetic<N>,
  ) {
    this.interviews = this.offers = this.rounds = arithmetic.zero;
    this.finished = new Array<N>(course.search.choices + 1).fill(arithmetic.zero);
    this.loops = reachLoopsFor(arithmetic);
    this.candidates = course.candidates(arithmetic);
    this.hazard = hazardsOf(course.search, arithmetic.bits);
  }

  run(): void {
    const { search, clock } = this.course;
    let chances = new Map([[0, this.blank()]]);
    for (const rows of chances.values()) rows[search.choices - 1][0] = this.arithmetic.of(1n);
    for (let round = 0; round <= clock.last; round++) {
      const next = new Map<number, Row<N>[]>();
      for (const [count, rows] of chances) {
        const onward = this.act(rows, round, count, false);
        if (round < clock.last) this.goOn(onward, round, count, next);
      }
      chances = next;
    }
  }

  private blank(length: number = this.course.states.count): Row<N>[] {
    return Array.from({ length: this.course.search.choices }, () => this.arithmetic.row(length));
  }

  /** Makes the offers of one layer, and gives the chance of going on from each carried state. */
  private act(rows: Row<N>[], round: number, count: number, ended: boolean): Row<N>[] {
    const { arithmetic, finished } = this;
    const { search, states } = this.course;
    const { firstOffer, without, carriedTo } = states;
    const [accepts, refuses] = [search.acceptance, remainder(search.acceptance)].map((chance) =>
      this.loops.scaler(chance),
    );
    const onward = this.blank(states.carried.length);
    for (let index = rows.length - 1; index >= 0; index--) {
      const [row, moves] = [rows[index], this.moves(round, count, ended)[index]];
      let [stopped, offered] = [arithmetic.zero, arithmetic.zero];
      for (let state = states.count - 1; state >= 0; state--) {
        const chance = row[state];
        if (chance === arithmetic.zero) continue;
        const move = moves[state];
        if (move === GIVE_UP) stopped = arithmetic.add(stopped, chance);
        else if (move === GO_ON)
          onward[index][carriedTo[state]] = arithmetic.add(onward[index][carriedTo[state]], chance);
        else {
          const rest = without[firstOffer[state] + move];
          row[rest] = arithmetic.add(row[rest], refuses(chance));
          if (index > 0)
            rows[index - 1][rest] = arithmetic.add(rows[index - 1][rest], accepts(chance));
          offered = arithmetic.add(offered, chance);
        }
      }
      finished[index + 1] = arithmetic.add(finished[index + 1], stopped);
      if (index === 0) finished[0] = arithmetic.add(finished[0], accepts(offered));
      this.offers = arithmetic.add(this.offers, offered);
    }
    return onward;
  }

  /** Enters the next round, and adds the chances after its newcomers to `next`, by count. */
  private goOn(onward: Row<N>[], round: number, count: number, next: Map<number, Row<N>[]>): void {
    const { arithmetic, loops } = this;
    const { search, states, clock } = this.course;
    const [least, most] = clock.arrivals(round, count);
    const ended = clock.endsIfEmpty && least === 0 ? this.blank() : undefined;
    const rowsAfter = (k: number): Row<N>[] => {
      if (k === 0 && ended) return ended;
      const rows = next.get(clock.after(count, k)) ?? this.blank();
      next.set(clock.after(count, k), rows);
      return rows;
    };
    for (const [index, start] of onward.entries()) {
      let total = arithmetic.zero;
      for (let at = 0; at < start.length; at++) total = arithmetic.add(total, start[at]);
      if (total === arithmetic.zero) continue;
      this.rounds = arithmetic.add(this.rounds, total);
      depart(arithmetic, states, search.departure, start);
      // The chances are `row` times `pending`, which is applied when they are next used.
      let [row, pending] = [start, CERTAIN];
      for (let k = 0; k <= most; k++) {
        const comes = k === most ? NEVER : k < least ? CERTAIN : this.hazard(round + 1, k + 1);
        if (k >= least)
          this.addScaled(rowsAfter(k)[index], row, multiplied(pending, remainder(comes)), k === 0);
        if (k === most) break;
        total = loops.scaler(comes)(total);
        this.interviews = arithmetic.add(this.interviews, total);
        const scaled = loops.scaler(multiplied(pending, comes));
        for (let at = 0; at < row.length; at++) row[at] = scaled(row[at]);
        const newcomer = this.candidates.newcomer(round + 1, count + k + 1);
        [row, pending] = [
          spread(arithmetic, states, newcomer, row),
          fraction(1n, newcomer.shares.total),
        ];
      }
    }
    if (ended) this.act(ended, round, count, true);
  }

  private addScaled(into: Row<N>, row: Row<N>, chance: Fraction, isCarried: boolean): void {
    const { arithmetic } = this;
    const { carried } = this.course.states;
    const scaled = this.loops.scaler(chance);
    for (let at = 0; at < row.length; at++) {
      const state = isCarried ? carried[at] : at;
      if (row[at] !== arithmetic.zero) into[state] = arithmetic.add(into[state], scaled(row[at]));
    }
  }
}

/** The numbers of a pass forward, in which nothing is negative and nothing is subtracted. */
function countingFor(
  { plan, strayed }: Decided,
  accuracy: Accuracy,
  attempt: Attempt,
): Arithmetic<unknown> | undefined {
  const { search, clock } = plan.course();
  const { states, offers, leaving, slots, fanIn } = plan.census;
  const { rows, steps, longest } = clock.sizeFrom(0);
  const errorScale = errorScaleOf(COUNTS, accuracy);
  // No count is above this, in the mean.
  const most = meanToCome(search, 0) + clock.last;
  const omitted = strayed * most;
  if (attempt.stage !== "doubles") {
    // Multiplying by a chance loses under 2 units, one for the division and one for a chance that is not
    // exact. The loss is moved about and never grows, and a count adds it up at most `most` times.
    const products = 2 * search.choices * (rows * (states + offers + leaving) + 2 * steps * states);
    return new FixedPoint(attempt, errorScale, 2 * products * (most + 1), 1, { omitted });
  }
  // On its way a chance is added to `fanIn` others and multiplied in 8 roundings: at each newcomer, and
  // in each round at each offer and each departure. The counts then add up the states and the steps.
  const roundings =
    (longest + 2 * slots * (clock.last + 1)) * (fanIn + 8) +
    states +
    search.choices * (rows + 2 * steps);
  const relative = roundings * Number.EPSILON;
  const error = { absolute: relative * most, relative };
  return isUseful(error, errorScale, attempt.precision)
    ? new Doubles(attempt, errorScale, error, omitted)
    : undefined;
}

/** What the best rule leads to, from one pass forward over its moves. A walk back for each count takes over twice as long. */
export function tallyMoves(
  search: Search,
  decided: Decided,
  accuracy: Accuracy,
  budget: Budget,
): Tally {
  const attempts = byStage(search.precision, budget, (attempt) =>
    countingFor(decided, accuracy, attempt),
  );
  return firstAnswer(attempts, (arithmetic) => {
    const pass = new Pass(decided.plan.course(), decided.moves, arithmetic);
    pass.run();
    return {
      ...roundTally(arithmetic, pass.interviews, pass.offers, pass.finished),
      ...(search.rounds && { expectedRounds: arithmetic.round(pass.rounds) }),
    };
  });
}
