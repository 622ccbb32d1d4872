// A TypeDoc plugin that replaces the search of whole pages with one of sections.
import { buildSync } from "esbuild";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { JSX, PageEvent, ReflectionKind, RendererEvent } from "typedoc";

/** @typedef {{ url: string, title: string, page: string, text: string, weight: number }} Section */

const ENTITIES = { amp: "&", lt: "<", gt: ">", quot: '"', "#39": "'" };

/** @param {string} html */
const textOf = (html) =>
  html
    .replace(/<math.*?<\/math>|<button.*?<\/button>/gs, "")
    .replace(/<\/?(code|a|em|strong|wbr)\b[^>]*>/g, "")
    .replace(/<[^>]*>/g, " ")
    .replace(/&(#?\w+);/g, (_, name) => ENTITIES[name] ?? " ")
    .replace(/\s+/g, " ")
    .trim();

/** The pages that few readers are looking for. */
const REMOTE = /changelog|mathematics|contributing|performance|reproducing/i;

/**
 * @param {import("typedoc").PageEvent} event
 * @returns {Section[]}
 */
function sectionsOf({ url, model, contents }) {
  if (model.isDocument() || url === "index.html") {
    const [body] = /<h1 id=.*(?=<div class="col-sidebar">)/s.exec(contents);
    const parts = [
      ...body.matchAll(/<h[1-3] id="([^"]*)"[^>]*>(.*?)<\/h[1-3]>(.*?)(?=<h[1-3] id=|$)/gs),
    ];
    return parts.map(([, id, title, text], index) => ({
      url: `${url}#${id}`,
      title: textOf(title),
      page: index === 0 ? "Manual" : textOf(parts[0][2]),
      text: textOf(text),
      weight: REMOTE.test(url) ? 0.3 : 1,
    }));
  }
  if (!model.parent?.kindOf(ReflectionKind.Module)) return [];
  const { summary = [] } = model.comment ?? model.signatures?.[0].comment ?? {};
  const text = summary.map((part) => part.text).join("");
  const weight = model.kindOf(ReflectionKind.Function) ? 0.7 : 0.15;
  return [{ url, title: model.name, page: model.parent.name, text, weight }];
}

/** @param {import("typedoc").Application} app */
export function load({ renderer }) {
  /** @type {Section[]} */
  const sections = [];
  renderer.on(PageEvent.END, (page) => sections.push(...sectionsOf(page)));
  // A plain script, since a page opened from a file can fetch nothing.
  renderer.hooks.on("head.end", (context) =>
    JSX.createElement("script", { defer: true, src: context.relativeURL("assets/sections.js") }),
  );
  renderer.on(RendererEvent.END, ({ outputDirectory }) => {
    writeFileSync(join(outputDirectory, "assets/search.js"), "");
    buildSync({
      entryPoints: ["docs/tools/search-box.js"],
      outfile: join(outputDirectory, "assets/sections.js"),
      define: { SECTIONS: JSON.stringify(sections) },
      bundle: true,
      minify: true,
    });
  });
}
