// Fills TypeDoc's search dialog with results, in the markup that its styles and arrow keys expect.
/* global document, SEARCH_ENTRIES */
import { searcher } from "./search-ranking.js";

const SHOWN = 12;

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

function itemFor({ name, parent, url, icon }, index) {
  const where = element("span", { className: "parent" }, parent && `${parent} › `);
  const href = document.documentElement.dataset.base + url;
  const label = element("span", { className: "text" }, where, name);
  const link = element("a", { href, tabIndex: -1 }, label);
  const picture = `<svg width="20" height="20" class="tsd-kind-icon" aria-hidden="true"><use href="#icon-${icon}"></use></svg>`;
  link.insertAdjacentHTML("afterbegin", picture);
  return element("li", { id: `tsd-search:${index}`, role: "option", ariaSelected: "false" }, link);
}

function start() {
  const [input, results, status] = ["input", "results", "status"].map((part) =>
    document.getElementById(`tsd-search-${part}`),
  );
  let search;
  function show() {
    const query = input.value.trim();
    // Most visits search for nothing, so the index waits for the first query.
    const found = query ? (search ??= searcher(SEARCH_ENTRIES))(query) : [];
    results.replaceChildren(...found.slice(0, SHOWN).map(itemFor));
    input.setAttribute("aria-activedescendant", "");
    status.textContent = query && found.length === 0 ? `Nothing matches "${query}".` : "";
  }
  input.addEventListener("input", show);
  show();
}

if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", start);
else start();
