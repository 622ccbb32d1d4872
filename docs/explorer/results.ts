import type { Plot } from "satisficing-secretary/plot";
import { parse, View } from "vega";
import { compile, type TopLevelSpec } from "vega-lite";
import { byId, element } from "./dom.js";
import type { Report } from "./report.js";

let view: View | undefined;

/** Draws a plot in the page's own colours. Its title becomes the caption. */
function draw(plot: Plot): void {
  const style = getComputedStyle(document.documentElement);
  const [text, line, grid] = ["--text", "--soft", "--card"].map((name) =>
    style.getPropertyValue(name),
  );
  const config = plot.config as Record<string, object>;
  const themed = {
    ...config,
    axis: {
      ...config.axis,
      labelColor: text,
      titleColor: text,
      domainColor: line,
      tickColor: line,
      gridColor: grid,
    },
    legend: { ...config.legend, labelColor: text },
    title: { ...config.title, color: text },
  };
  const spec = { ...plot, title: undefined, background: "transparent", config: themed };
  view?.finalize();
  view = new View(parse(compile(spec as unknown as TopLevelSpec).spec), {
    renderer: "svg",
    container: byId("plot"),
  });
  void view.runAsync();
  byId("caption").textContent = plot.description;
}

export function showReport({ value, meaning, rule, facts, table, plot }: Report): void {
  byId("value").textContent = value;
  byId("meaning").textContent = meaning;
  byId("rule").textContent = rule;
  byId("facts").replaceChildren(...facts.map((fact) => element("li", fact)));
  byId("table").replaceChildren(
    ...table.map((row, index) =>
      element("tr", ...row.map((cell) => element(index === 0 ? "th" : "td", cell))),
    ),
  );
  byId("steps").hidden = table.length === 0;
  byId("figure").hidden = !plot;
  if (plot) draw(plot);
}
