// Prints a table of thresholds, as CSV and as LaTeX.
import { optimalStrategy } from "satisficing-secretary";

const rows = [20, 50, 100].map((n) => {
  const { thresholds, probability } = optimalStrategy({ n, d: 2, precision: 6 });
  return [n, ...thresholds, probability];
});
const table = [["n", "r1", "r2", "P"], ...rows];

const body = table.map((row) => `${row.join(" & ")} \\\\`);
console.log(table.map((row) => row.join(",")).join("\n"));
console.log(["\\begin{tabular}{rrrr}", ...body, "\\end{tabular}"].join("\n"));
