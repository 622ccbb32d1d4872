/**
 * Stands in for the shuffles of a replay, in tests of many small replays that do not look at
 * `shuffled`.
 */
export class Shuffles {
  add(): void {}
  finish = (): number => 0;
}
