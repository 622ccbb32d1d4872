// Reads one column of numbers from a CSV file. It needs `npm install papaparse`.
import { readFileSync } from "node:fs";
import Papa from "papaparse";

/**
 * Gives each row's cells, and its number as text, which the library reads exactly.
 *
 * @param {string} path
 * @param {string} column
 * @param {{ encoding?: string, decimal?: "." | "," }} [options] The decimal mark is a comma by
 * default where semicolons part the cells.
 * @returns {{ cells: string[], score: string }[]}
 */
export function readRows(path, column, { encoding = "utf-8", decimal } = {}) {
  const [decoder, bytes] = [new TextDecoder(encoding, { fatal: true }), readFileSync(path)];
  let text;
  try {
    text = decoder.decode(bytes).replace(/\r\n?/g, "\n");
  } catch (cause) {
    const wayOut = 'give its encoding, such as "windows-1252" or "utf-16"';
    throw new Error(`${path} is not in ${encoding}: ${wayOut}`, { cause });
  }

  const isWanted = (cell) => cell.toLowerCase() === column.toLowerCase();
  const [table] = [";", "\t", ",", "|"]
    .map((delimiter) => Papa.parse(text, { delimiter, transform: (cell) => cell.trim() }))
    .flatMap((parsed) =>
      parsed.data.filter((row) => row.some(isWanted)).map((head) => ({ ...parsed, head })),
    )
    .sort((a, b) => b.head.length - a.head.length);
  if (table?.head.filter(isWanted).length !== 1)
    throw new Error(`${path} needs one column named ${column}`);

  const { data, errors, meta, head } = table;
  const mark = decimal ?? (meta.delimiter === ";" && head.length > 1 ? "," : ".");
  const number = new RegExp(`^[+-]?(\\d+[${mark}]?\\d*|[${mark}]\\d+)(e[+-]?\\d+)?$`, "i");
  const [start, at] = [data.indexOf(head), head.findIndex(isWanted)];
  return data.flatMap((cells, index) => {
    if (index <= start || !cells.some(Boolean)) return [];
    const [row, cell] = [`row ${index + 1} of ${path}`, cells[at] ?? ""];
    if (errors.some((error) => error.row === index) || cells.length > head.length)
      throw new Error(`${row} does not fit the header: look for a stray quote or separator`);
    if (!number.test(cell))
      throw new Error(
        `${row} has "${cell}", which is no number with "${mark}" as its decimal mark: ` +
          "set decimal, drop any unit or thousands separator, or remove the row",
      );
    return [{ cells, score: cell.replace(mark, ".") }];
  });
}
