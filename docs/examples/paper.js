// Prints the paper's Table 1 and its case of d = 5, with the formula beside a simulation.
import { simulate, successProbability } from "satisficing-secretary";

const trials = 1_000_000;

function printTable(title, d, lists, digits) {
  console.log(`\n${title}: n = 100, d = ${d}, ${trials.toLocaleString("en-US")} trials a row\n`);
  const line = (...cells) =>
    console.log(
      cells
        .map((cell, i) => cell.padEnd(i ? 12 : 22))
        .join("")
        .trimEnd(),
    );
  line("thresholds", "formula", "simulation", "95% interval");
  for (const [seed, thresholds] of lists.entries()) {
    const strategy = { n: 100, d, thresholds };
    const { estimate, interval } = simulate({ ...strategy, trials, seed });
    line(
      thresholds.join(", "),
      successProbability(strategy).toFixed(digits),
      estimate.toFixed(digits),
      interval.map((end) => end.toFixed(digits)).join(" to "),
    );
  }
}

const pairs = [20, 30, 40].flatMap((r1) => [50, 60, 70].map((r2) => [r1, r2]));
printTable("Table 1", 2, pairs, 5);
printTable("Section 3.1", 5, [[50, 60, 65, 75, 80]], 6);
console.log("\nOn average, one 95% interval in twenty misses the true value.");
