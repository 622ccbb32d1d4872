/**
 * Six plots as Vega-Lite specs. They need no drawing library until you draw them.
 *
 * @module satisficing-secretary/plot
 */

export type { WidthOption } from "./frame.js";
export { outcomePlot } from "./outcome.js";
export { policyPlot } from "./policy.js";
export type { PlayedOutcomes } from "./risk.js";
export { searchTracePlot, type TracedSearch } from "./search-trace.js";
export type { Plot } from "./spec.js";
export { strategyPlot } from "./strategy.js";
export { type SuccessCurveOptions, successCurvePlot } from "./success-curve.js";
export { thresholdMapPlot } from "./threshold-map.js";
