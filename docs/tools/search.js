// A TypeDoc plugin that gives the site a search of its own. TypeDoc's search knows only whole pages of
// the manual, and matches anywhere inside a word. Its dialog and its keys are kept.
import { buildSync } from "esbuild";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { Comment, IndexEvent, PageEvent, ReflectionKind, RendererEvent } from "typedoc";

const ENTITIES = { amp: "&", lt: "<", gt: ">", quot: '"', "#39": "'" };

const textOf = (html) =>
  html
    .replace(/<math.*?<\/math>|<button.*?<\/button>/gs, " ")
    .replace(/<\/?(code|span|a|em|strong|wbr)\b[^>]*>/g, "")
    .replace(/<[^>]*>/g, " ")
    .replace(/&([\w#]+);/g, (_, name) => ENTITIES[name] ?? " ")
    .replace(/\s+/g, " ")
    .trim();

const CODE = /<pre>.*?<\/pre>/gs;

/** One entry for each heading of a page of the manual, with the text up to the next heading. */
function sectionsOf({ contents, model, url }) {
  const [, body] = /class="tsd-panel tsd-typography">(.*?)<div class="col-sidebar">/s.exec(
    contents,
  );
  const sections = body.matchAll(/<h\d id="(.*?)".*?>(.*?)<\/h\d>(.*?)(?=<h\d id=|$)/gs);
  return Array.from(sections, ([, anchor, heading, html], index) => ({
    sort: /^(CHANGELOG|Appendix)/i.test(model.name) ? "aside" : "section",
    name: textOf(heading),
    parent: index === 0 ? "" : model.name,
    url: index === 0 ? url : `${url}#${anchor}`,
    icon: ReflectionKind.Document,
    text: textOf(html.replace(CODE, " ")),
    code: textOf(html.match(CODE)?.join(" ") ?? ""),
  }));
}

function sortOf(reflection) {
  if (reflection.kindOf(ReflectionKind.Function)) return "function";
  if (!reflection.kindOf(ReflectionKind.SomeMember)) return "type";
  return reflection.getFullName().startsWith("satisficing-secretary.") ? "rootMember" : "member";
}

function entryOf(reflection, router) {
  const comments = [reflection, ...(reflection.signatures ?? [])].map(({ comment }) => comment);
  return {
    sort: sortOf(reflection),
    name: reflection.name,
    parent: reflection.parent.isProject() ? "" : reflection.parent.getFullName(),
    url: router.getFullUrl(reflection),
    icon: reflection.kind,
    text: comments.map((comment) => Comment.combineDisplayParts(comment?.summary)).join(" "),
  };
}

/** @param {import("typedoc").Application} app */
export function load({ renderer }) {
  const entries = [];
  renderer.on(IndexEvent.PREPARE_INDEX, ({ searchResults }) => {
    const names = searchResults.filter((reflection) => !reflection.isDocument());
    entries.push(...names.map((reflection) => entryOf(reflection, renderer.router)));
  });
  renderer.on(PageEvent.END, (page) => {
    if (page.model.isDocument() || page.url === "index.html") entries.push(...sectionsOf(page));
  });
  // This script takes the place of TypeDoc's index, without which TypeDoc's search stays idle.
  renderer.on(RendererEvent.END, ({ outputDirectory }) => {
    const { outputFiles } = buildSync({
      entryPoints: ["docs/tools/search-box.js"],
      define: { SEARCH_ENTRIES: JSON.stringify(entries) },
      bundle: true,
      minify: true,
      write: false,
    });
    writeFileSync(join(outputDirectory, "assets/search.js"), outputFiles[0].text);
  });
}
