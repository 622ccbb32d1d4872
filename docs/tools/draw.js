// Draws a Vega-Lite spec with no browser and no canvas.
import { Resvg } from "@resvg/resvg-js";
import { parse, textMetrics, View } from "vega";
import { compile } from "vega-lite";

// With no canvas, Vega takes a letter to be 0.8 em wide, which leaves wide blank margins.
textMetrics.width = (item, text) => 0.6 * (item.fontSize ?? 11) * String(text).length;

export function toSvg(spec, logger) {
  return new View(parse(compile(spec, { logger }).spec), { renderer: "none", logger }).toSVG();
}

export async function toPng(spec, zoom = 1.5) {
  const font = { sansSerifFamily: "Liberation Sans", defaultFontFamily: "Liberation Sans" };
  return new Resvg(await toSvg(spec), { font, fitTo: { mode: "zoom", value: zoom } })
    .render()
    .asPng();
}
