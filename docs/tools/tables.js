// Fills the manual's computed tables, each of which stands between two comments.
import { readdirSync, readFileSync } from "node:fs";
import { format, resolveConfig } from "prettier";
import { doubts, replays } from "./history-tables.js";
import { hunt } from "./hunt.js";
import { KEY_LISTS } from "./key-lists.js";
import { PAPER_TABLES } from "./paper-tables.js";
import { gaps, markets } from "./price-tables.js";
import { SCENARIO_TABLES } from "./scenario-tables.js";

const TABLES = { ...PAPER_TABLES, ...SCENARIO_TABLES, doubts, replays, hunt, gaps, markets };

export const PAGES = readdirSync("docs")
  .filter((name) => name.endsWith(".md"))
  .map((name) => `docs/${name}`);

/**
 * @param {string[][]} table - Rows of cells, with the heads first.
 * @returns {string}
 */
function asMarkdown([heads, ...rows]) {
  const lines = [heads, heads.map(() => "---"), ...rows];
  return lines.map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

/**
 * A page with its tables computed afresh.
 *
 * @param {string} path
 * @returns {Promise<string>}
 */
export async function withTables(path) {
  const page = readFileSync(path, "utf8").replace(
    /<!-- generated: (.+?) -->.*?<!-- end -->/gs,
    (_, name) => {
      const text = KEY_LISTS[name]?.() ?? asMarkdown(TABLES[name]());
      return `<!-- generated: ${name} -->\n\n${text}\n\n<!-- end -->`;
    },
  );
  return format(page, { ...(await resolveConfig(path)), parser: "markdown" });
}
