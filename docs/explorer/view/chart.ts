import { daysBetween, shortDate } from "../model/dates.js";
import type { Point } from "../words/waiting.js";
import { byId } from "./dom.js";

// A small line of how today's number will move.

const [WIDTH, HEIGHT, TOP, BOTTOM] = [300, 120, 22, 96];

function shape(
  tag: string,
  attributes: Record<string, string | number>,
  text: string = "",
): SVGElement {
  const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, `${value}`);
  node.textContent = text;
  return node;
}

export function showChart(dated: readonly Point[]): void {
  const points = dated.map((point) => ({ ...point, day: daysBetween(dated[0].date, point.date) }));
  byId("ahead").hidden = points.length < 3;
  if (points.length < 3) return;
  const [first, last] = [points[0], points[points.length - 1]];
  const middle = points.find(({ day }) => 2 * day >= first.day + last.day) ?? last;
  const [least, most] = [Math.min, Math.max].map((end) => end(...points.map(({ value }) => value)));
  const xOf = (day: number): number =>
    5 + ((WIDTH - 10) * (day - first.day)) / (last.day - first.day);
  const yOf = (value: number): number =>
    BOTTOM - 18 - ((BOTTOM - TOP - 18) * (value - least)) / (most - least || 1);
  const marked = [...new Set([first, middle, last])].filter(
    (point) => point !== middle || point === last || xOf(last.day) - xOf(point.day) > 85,
  );
  const marks = marked.flatMap((point) => {
    const [x, y, anchor] = [
      xOf(point.day),
      yOf(point.value),
      point === first ? "start" : point === last ? "end" : "middle",
    ];
    // The line runs on one side of a label's point, so the label goes on the other.
    const isAbove = (point === last) === last.value > first.value;
    return [
      shape("circle", { cx: x, cy: y, r: 3.5 }),
      shape("text", { x, y: isAbove ? y - 9 : y + 17, "text-anchor": anchor }, point.label),
      shape(
        "text",
        { x, y: HEIGHT - 4, "text-anchor": anchor, class: "day" },
        point === first ? "today" : shortDate(point.date),
      ),
    ];
  });
  const label = marked.map(({ date, label: own }) => `${own} on ${shortDate(date)}`).join(", ");
  const picture = shape("svg", {
    viewBox: `0 0 ${WIDTH} ${HEIGHT}`,
    role: "img",
    "aria-label": label,
  });
  picture.append(
    shape("polyline", {
      points: points.map(({ day, value }) => `${xOf(day)},${yOf(value)}`).join(" "),
    }),
    ...marks,
  );
  byId("chart").replaceChildren(picture);
}
