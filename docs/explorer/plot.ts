// Draws a rule. This is a script of its own, because Vega is most of the page's weight.
import { parse, View } from "vega";
import { expressionInterpreter } from "vega-interpreter";
import { compile, type TopLevelSpec } from "vega-lite";
import { policyPlot } from "../../src/plot/index.js";
import type { Question } from "./model/scenario.js";
import type { Rule } from "./work/report.js";

let view: View | undefined;

/** Draws a given rule in the page's own colours, and gives its caption. */
function draw(options: Question & Rule & { width: number }, container: HTMLElement): string {
  const plot = policyPlot(options);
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
  // The interpreter needs no eval, which a strict host forbids.
  const parsed = parse(compile(spec as unknown as TopLevelSpec).spec, undefined, { ast: true });
  view = new View(parsed, { renderer: "svg", container, expr: expressionInterpreter });
  void view.runAsync();
  return plot.description;
}

export type Draw = typeof draw;

Reflect.set(self, "drawRule", draw);
