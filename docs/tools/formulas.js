// Typesets $…$ and $$…$$ with KaTeX while the site is built, so that its pages need no network.
import { cpSync } from "node:fs";
import { join } from "node:path";
import katex from "katex";
import { JSX, RendererEvent } from "typedoc";

const FORMULA = /^\$\$([^$]+)\$\$|^\$([^$]+)\$/;

/** A markdown-it rule. A formula that KaTeX cannot read fails the build. */
export function typesetFormulas(parser) {
  parser.inline.ruler.before("escape", "formula", (state, silent) => {
    const match = state.src[state.pos] === "$" && FORMULA.exec(state.src.slice(state.pos));
    if (!match) return false;
    if (!silent) {
      const [, display, inline] = match;
      const html = katex.renderToString(display ?? inline, { displayMode: display !== undefined });
      state.push("html_inline", "", 0).content = html;
    }
    state.pos += match[0].length;
    return true;
  });
  // A short cell with a figure stays on one line, so that no number parts from its exponent or unit.
  parser.core.ruler.push("figures", ({ tokens }) => {
    for (const [index, token] of tokens.entries()) {
      if (token.type !== "td_open") continue;
      const { content } = tokens[index + 1];
      if (content.length > 40) token.attrSet("style", "min-width: 11em");
      else if (content.length <= 24 && /\d/.test(content)) token.attrSet("class", "figure");
    }
  });
}

/** A TypeDoc plugin that ships KaTeX's styles and fonts with the site. */
export function load({ renderer }) {
  renderer.hooks.on("head.end", (context) =>
    JSX.createElement("link", {
      rel: "stylesheet",
      href: context.relativeURL("assets/katex/katex.min.css"),
    }),
  );
  renderer.on(RendererEvent.END, ({ outputDirectory }) => {
    for (const name of ["katex.min.css", "fonts"]) {
      cpSync(join("node_modules/katex/dist", name), join(outputDirectory, "assets/katex", name), {
        recursive: true,
      });
    }
  });
}
