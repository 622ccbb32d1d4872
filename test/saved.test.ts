// The files in saved-1.0.0/ were written by version 1.0.0. Each holds a result as JSON, and what
// that version gave when the parsed result was spread into every call that took it.
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import * as library from "../src/browser.js";

const FOLDER = "test/saved-1.0.0";
const asJson = (value) =>
  JSON.parse(JSON.stringify(value, (_, part) => (typeof part === "bigint" ? `${part}` : part)));

test.each(readdirSync(FOLDER))("%s still spreads into every call that took it", (name) => {
  const { saved, added, answers } = JSON.parse(readFileSync(`${FOLDER}/${name}`, "utf8"));
  expect(Object.keys(answers).length).toBeGreaterThan(10);
  for (const [call, answer] of Object.entries(answers)) {
    const options = { ...added, ...saved };
    const found =
      call === "select" ? library.select([5, 3, 8, 1, 9, 2], options) : library[call](options);
    // Words, plots, states and seeded results may change, and are saved as `true`.
    expect(answer === true ? found !== undefined : asJson(found ?? null), call).toEqual(answer);
  }
  const goal = saved.payoffs ? {} : { d: saved.d ?? 2 };
  const expected = answers.expectedPayoff ?? answers.successProbability;
  expect(`${library.policyOutcomes({ ...saved, ...goal }).value}`).toBe(expected);
});

// Each version wrote its own: a scenario of each kind, its result, its outcomes and a search in it.
const SCENARIOS = ["test/saved-1.1.0", "test/saved-1.2.0"].flatMap((folder) =>
  readdirSync(folder).map((name) => `${folder}/${name}`),
);

test.each(readdirSync("test/saved-1.3.0"))("%s of 1.3.0 gives what that version gave", (name) => {
  const { saved, search, step } = JSON.parse(readFileSync(`test/saved-1.3.0/${name}`, "utf8"));
  expect(asJson(library.optimalPolicy(saved))).toEqual({ ...saved, exact: true });
  expect(asJson(library.decide({ ...saved, ...search }))).toMatchObject(step);
});

test.each(SCENARIOS)("%s gives what its version gave", (path) => {
  const { scenario, saved, outcomes, search, step, dealt, plays } = JSON.parse(
    readFileSync(path, "utf8"),
  );
  if (dealt) expect(library.replayPolicy({ ...saved, ...dealt }).plays).toEqual(plays);
  expect(asJson(library.optimalPolicy(scenario))).toEqual(saved);
  expect(asJson(library.optimalPolicy(saved))).toEqual(saved);
  expect(asJson(library.policyOutcomes(saved))).toEqual(outcomes);
  expect(asJson(library.decide(search))).toMatchObject(step);
  expect(asJson(library.decide({ ...saved, ...search }))).toMatchObject(step);
  expect(library.describePolicy(saved)).toMatch(/\w/);
});

test.each(readdirSync("test/saved-2.0.0"))("%s of 2.0.0 opens whole", (name) => {
  const { saved, outcomes, search, step } = JSON.parse(
    readFileSync(`test/saved-2.0.0/${name}`, "utf8"),
  );
  if (saved) expect(asJson(library.policyOutcomes(saved))).toMatchObject(outcomes);
  if (saved) expect(library.describePolicy(saved)).toMatch(/\w/);
  expect(asJson(library.decide(search))).toMatchObject(step);
});
