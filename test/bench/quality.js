import { annealingSearch, optimalStrategy, particleSwarmSearch } from "../../src/index.ts";
import { TABLE_2 } from "../support/paper.js";
import { figure, heading, row } from "./measure.js";

function hits(search, { n, d }, iterations, tolerance) {
  const best = optimalStrategy({ n, d }).probability;
  let count = 0;
  for (let seed = 1; seed <= 100; seed++) {
    if (best.minus(search({ n, d, iterations, seed }).probability).lte(tolerance)) count++;
  }
  row(`\`${search.name}\``, d, figure(n), figure(iterations), tolerance.toExponential(), count);
}

export function quality() {
  heading("Search quality", "search", "d", "n", "iterations", "within", "of 100 seeds");
  for (const problem of TABLE_2) hits(annealingSearch, problem, 100, 1e-5);
  for (const n of [1000, 100_000]) {
    hits(annealingSearch, { n, d: 10 }, 5000, 1e-4);
    hits(particleSwarmSearch, { n, d: 10 }, 200, 1e-4);
  }
}
