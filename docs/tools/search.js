// A TypeDoc plugin that adds the front page to the search, which leaves it out.
import { IndexEvent } from "typedoc";

/** @param {import("typedoc").Application} app */
export function load({ renderer }) {
  renderer.on(IndexEvent.PREPARE_INDEX, ({ searchResults, searchFields }) => {
    const [{ project }] = searchResults;
    searchResults.unshift(project);
    searchFields.unshift({ document: project.readme.map(({ text }) => text).join("\n") });
  });
}
