import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { PAGES, withTables } from "../../docs/tools/tables.js";

test.each(PAGES)("the tables of %s are what the library computes", async (path) => {
  expect(readFileSync(path, "utf8")).toBe(await withTables(path));
});
