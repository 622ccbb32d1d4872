// The lists on the page "Which keys go together". They are made from the tables that the calls refuse
// by. Those tables are no part of the package's exports, so they are built from their source.
import { buildSync } from "esbuild";

const contents = `
  export * from "./src/input/scenario-keys.ts";
  export { inWords } from "./src/input/messages.ts";
  export { LEAVING_MIX, MIXES } from "./src/scenario/read/mixes.ts";`;
const [source] = buildSync({
  stdin: { contents, resolveDir: "." },
  bundle: true,
  format: "esm",
  write: false,
}).outputFiles;
const { CALLS, inWords, keysWhere, LEAVING_MIX, MIXES, SCENARIO_KEYS } = await import(
  `data:text/javascript,${encodeURIComponent(source.text)}`
);

/** These keys are also plain words, and name the key only where they stand alone. */
const PLAIN_WORDS = ["rule", "score", "choices", "cost"];
const NAMES = [...Object.keys(SCENARIO_KEYS), ...CALLS];
const NAMED = new RegExp(
  `\\b(${NAMES.filter((name) => !PLAIN_WORDS.includes(name)).join("|")})\\b(: [\\w"]+)?`,
  "g",
);

/** @param {string} words */
const asCode = (words) => (NAMES.includes(words) ? `\`${words}\`` : words.replace(NAMED, "`$&`"));

/** @param {readonly string[]} names */
const listed = (names) => inWords(names.map(asCode));

/** @param {readonly string[]} calls */
function callsInWords(calls) {
  const others = CALLS.filter((call) => !calls.includes(call));
  if (others.length === 0) return "every call";
  return others.length < 3 ? `every call but ${listed(others)}` : listed(calls);
}

/**
 * The items that have the same label, in the order of the first of each.
 *
 * @template Item
 * @param {readonly Item[]} items
 * @param {(item: Item) => string} labelOf
 * @returns {[string, Item[]][]}
 */
function grouped(items, labelOf) {
  const labels = [...new Set(items.map(labelOf))];
  return labels.map((label) => [label, items.filter((item) => labelOf(item) === label)]);
}

/** The rest of the sentence for some rows that have one subject and one verb. */
function termsOf(rows) {
  const facts = rows.flatMap(({ needs, excludes }) => excludes ?? needs).map(asCode);
  return facts.length === 1 ? ` ${facts[0]}.` : `:${facts.map((fact) => `\n  - ${fact}`).join("")}`;
}

/** A list item for each subject and verb. Keys that have the same terms share an item. */
function itemsOf(rows) {
  const claims = grouped(rows, ({ subject, needs }) => `${subject} ${!needs}`).map(([, own]) => ({
    subject: own[0].subject,
    isNeed: own[0].needs !== undefined,
    terms: termsOf(own),
  }));
  const labelOf = ({ subject, isNeed, terms }) =>
    `${NAMES.includes(subject) || subject}${isNeed}${terms}`;
  return grouped(claims, labelOf).map(([, alike]) => {
    const [{ isNeed, terms }] = alike;
    const subjects = listed(alike.map(({ subject }) => subject));
    const verb = !isNeed ? "cannot go with" : alike.length > 1 ? "need" : "needs";
    return `- ${subjects[0].toUpperCase()}${subjects.slice(1)} ${verb}${terms}`;
  });
}

function mixes() {
  const callsOf = ({ calls = CALLS }) => calls;
  const rows = [...MIXES, LEAVING_MIX].sort((a, b) => callsOf(b).length - callsOf(a).length);
  return grouped(rows, (row) => callsInWords(callsOf(row)))
    .map(([calls, own]) => `**In ${calls}:**\n\n${itemsOf(own).join("\n")}`)
    .join("\n\n");
}

function uses() {
  const useOf = (key) => {
    const { usedBy, refusal } = SCENARIO_KEYS[key];
    const refusing = refusal?.by ?? [];
    const ignoring = CALLS.filter((call) => !usedBy.includes(call) && !refusing.includes(call));
    const read = `read by ${callsInWords(usedBy)}.`;
    if (usedBy.length === CALLS.length) return read;
    if (refusing.length === 0) return `${read} The others ignore this.`;
    if (ignoring.length === 0) return `${read} The others refuse this.`;
    return `${read} It is ignored by ${listed(ignoring)}, and refused by the others.`;
  };
  const items = grouped(Object.keys(SCENARIO_KEYS), useOf).map(
    ([use, keys]) =>
      `- ${listed(keys)}: ${use.replace("this.", keys.length > 1 ? "them." : "it.")}`,
  );
  const beliefs = listed(keysWhere(({ isAssumable }) => isAssumable));
  return `${items.join("\n")}\n\n\`assumed\` may hold ${beliefs}.`;
}

/** @type {Partial<Record<string, () => string>>} */
export const KEY_LISTS = { mixes, "uses of keys": uses };
