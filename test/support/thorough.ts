import { test } from "vitest";

/** The release tests run each file that imports this again with it set, for more and larger cases. */
export const THOROUGH = process.env.THOROUGH === "1";

/** A test that takes a second or more. It shows as skipped, except before a release. */
export const slowTest = test.runIf(THOROUGH);

/** The options of a property test with this many cases, and five times as many before a release. */
export const runs = (count) => ({ numRuns: THOROUGH ? 5 * count : count });
