import { expect, test } from "vitest";
import { Random } from "../../src/random/generator.js";

test.each([3, 3 * 2 ** 19, 3 * 2 ** 30, 999e12])(
  "draws below %d fill each third and each residue alike",
  (bound) => {
    const random = new Random(1);
    const draws = Array.from({ length: 90_000 }, () => random.below(bound));
    expect(draws.every((draw) => Number.isInteger(draw) && draw >= 0 && draw < bound)).toBe(true);
    for (const classOf of [(draw) => draw % 3, (draw) => Math.floor((3 * draw) / bound)]) {
      for (const third of [0, 1, 2]) {
        const count = draws.filter((draw) => classOf(draw) === third).length;
        expect(Math.abs(count - 30_000)).toBeLessThan(6 * Math.sqrt(20_000));
      }
    }
  },
);
