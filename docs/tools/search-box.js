/* global document, SECTIONS */
// Fills the site's search box. TypeDoc still opens the box and handles its keys.
import MiniSearch from "minisearch";

const [dialog, box, results, status] = ["", "-input", "-results", "-status"].map((part) =>
  document.getElementById(`tsd-search${part}`),
);

const FILLERS = new Set("a an and can do does for how i in is my of on the to what".split(" "));

/**
 * "Refusals", "refused" and "refusal" are one word to a reader.
 *
 * @param {string} word
 * @returns {string}
 */
const stem = (word) => word.toLowerCase().replace(/(?<=\w{3})(als?|ing|ed|es|e|s)$/, "");

/** @param {string} text */
const wordsOf = (text) => text.match(/[\p{L}\p{N}]+/gu) ?? [];

/** @param {string} text */
const phraseOf = (text) => ` ${wordsOf(text).map(stem).join(" ")} `;

/** @type {MiniSearch | undefined} */
let index;

/**
 * @param {string} query
 * @returns {import("./search.js").Section[]}
 */
function find(query) {
  if (!index) {
    const processTerm = (word) => (FILLERS.has(word.toLowerCase()) ? null : stem(word));
    index = new MiniSearch({ fields: ["title", "text"], tokenize: wordsOf, processTerm });
    index.addAll(SECTIONS.map((section, id) => ({ ...section, id })));
  }
  const phrase = phraseOf(query);
  const boostDocument = (id) => {
    const { url, title, weight } = SECTIONS[id];
    // A name that is typed whole leads to its page of the reference.
    if (!url.includes("#") && title.toLowerCase() === query.trim().toLowerCase())
      return 20 * weight;
    return phraseOf(title).includes(phrase) ? 3 * weight : weight;
  };
  const options = { boost: { title: 3 }, prefix: (term) => term.length > 2, boostDocument };
  const strict = index.search(query, { ...options, combineWith: "AND" });
  const hits = strict.length > 0 ? strict : index.search(query, { ...options, fuzzy: 0.2 });
  return hits.slice(0, 10).map(({ id }) => SECTIONS[id]);
}

/**
 * @param {string} tag
 * @param {object} properties
 * @param {...(Node | string)} children
 * @returns {HTMLElement}
 */
function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

function show() {
  const hits = find(box.value);
  const items = hits.map(({ url, title, page }, place) => {
    const text = element(
      "span",
      { className: "text" },
      title,
      element("small", { className: "parent" }, page),
    );
    const href = document.documentElement.dataset.base + url;
    const link = element("a", { href, tabIndex: -1, onclick: () => dialog.close() }, text);
    return element("li", { id: `hit-${place}`, role: "option", ariaSelected: "false" }, link);
  });
  results.replaceChildren(...items);
  box.removeAttribute("aria-activedescendant");
  status.textContent =
    hits.length > 0 || box.value.trim() === "" ? "" : `Nothing found for ${box.value}`;
}

box.addEventListener("input", show);
box.addEventListener("keydown", ({ key }) => {
  if (key === "Enter" && !box.getAttribute("aria-activedescendant"))
    results.querySelector("a")?.click();
});
show();
