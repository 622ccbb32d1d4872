// The researcher's view. Its plot is loaded when the view is first opened.
import type { Plan } from "../model/plan.js";
import { scenarioOf } from "../model/scenario.js";
import type { Draw } from "../plot.js";
import { factsOf, tableOf } from "../words/rule.js";
import type { Report } from "../work/report.js";
import { byId, fill, fillTable } from "./dom.js";

const view = byId("research") as HTMLDetailsElement;
let shown: { plan: Plan; report: Report } | undefined;
let drawing: Promise<Draw> | undefined;

function loadDrawing(): Promise<Draw> {
  return new Promise((resolve, reject) => {
    const script = Object.assign(document.createElement("script"), {
      src: "plot.js",
      onerror: reject,
    });
    script.onload = (): void => {
      resolve(Reflect.get(self, "drawRule") as Draw);
    };
    document.head.append(script);
  });
}

function redraw(): void {
  if (!view.open) return;
  (drawing ??= loadDrawing())
    .then((draw) => {
      const rule = shown?.report.rule;
      byId("figure").hidden = !rule;
      if (!shown || !rule) return;
      const width = Math.max(300, Math.min(view.clientWidth, 720));
      byId("caption").textContent = draw(
        { ...scenarioOf(shown.plan), ...rule, width },
        byId("plot"),
      );
    })
    .catch(() => {
      drawing = undefined;
      byId("plot").replaceChildren();
      byId("caption").textContent = "The picture could not be drawn.";
    });
}

export function showRule(plan: Plan, report: Report): void {
  shown = { plan, report };
  fill("facts", "p", factsOf(plan, report));
  fillTable("table", report.rule ? tableOf(plan, report.rule) : [], 1);
  byId("steps").hidden = !report.rule;
  byId("call").textContent =
    `optimalPolicy(${JSON.stringify(scenarioOf(plan), undefined, 1).replace(/\s+/g, " ")})`;
  redraw();
}

view.ontoggle = redraw;
addEventListener("resize", redraw);
matchMedia("(prefers-color-scheme: dark)").addEventListener("change", redraw);
