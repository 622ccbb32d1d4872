import { expect, test } from "vitest";
import { allPages, widerThan } from "../package/site.js";

test.each([390, 1280])("no page is wider than a screen of %i pixels", async (width) => {
  expect(await widerThan(width, allPages())).toEqual([]);
});
