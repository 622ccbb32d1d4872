import { expect, test } from "vitest";
import { judge, readCursor } from "../../src/selection/rule.js";
import { range } from "../support/oracles.js";

test("the leaderboard keeps one score for each threshold, though every newcomer enters it", () => {
  const cursor = readCursor("select", { n: 1000, thresholds: [999, 999, 999] });
  for (const score of range(1, 500)) judge(cursor, score);
  expect(cursor.board.size).toBe(3);
  expect(cursor.gatekeeper.key).toBe(498);
});
