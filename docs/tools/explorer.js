// A TypeDoc plugin that builds the explorer into the site.
import { buildSync } from "esbuild";
import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { JSX, RendererEvent } from "typedoc";

const SOURCE = "docs/explorer";

/**
 * One plain script, since a page opened from a file cannot load modules.
 *
 * @param {string} name
 * @param {Record<string, string>} define
 * @returns {string}
 */
function bundle(name, define) {
  const options = { entryPoints: [join(SOURCE, name)], bundle: true, minify: true, define };
  return buildSync({ ...options, format: "iife", target: "es2022", write: false }).outputFiles[0]
    .text;
}

/** @param {string} folder */
export function buildExplorer(folder) {
  for (const name of ["index.html", "style.css"]) cpSync(join(SOURCE, name), join(folder, name));
  const worker = bundle("work/worker.ts", {});
  writeFileSync(join(folder, "worker.js"), worker);
  writeFileSync(join(folder, "plot.js"), bundle("plot.ts", {}));
  writeFileSync(
    join(folder, "main.js"),
    bundle("main.ts", { WORKER_SOURCE: JSON.stringify(worker) }),
  );
}

/** @param {import("typedoc").Application} app */
export function load({ renderer }) {
  renderer.hooks.on("sidebar.begin", (context) =>
    JSX.createElement(
      "a",
      { class: "explorer-link", href: context.relativeURL("explorer/index.html") },
      "Open the explorer",
    ),
  );
  renderer.on(RendererEvent.END, ({ outputDirectory }) => {
    buildExplorer(join(outputDirectory, "explorer"));
  });
}
