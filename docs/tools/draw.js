// Draws a Vega-Lite spec with no browser and no canvas.
import { Resvg } from "@resvg/resvg-js";
import { parse, View } from "vega";
import { compile } from "vega-lite";

export function toSvg(spec, logger) {
  return new View(parse(compile(spec, { logger }).spec), { renderer: "none", logger }).toSVG();
}

export async function toPng(spec, zoom = 1.5) {
  const font = { sansSerifFamily: "Liberation Sans", defaultFontFamily: "Liberation Sans" };
  return new Resvg(await toSvg(spec), { font, fitTo: { mode: "zoom", value: zoom } })
    .render()
    .asPng();
}
