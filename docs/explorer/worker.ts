import { decide, type Scenario } from "satisficing-secretary/scenario";
import { type Report, reportOn } from "./report.js";
import type { History } from "./state.js";

export interface Advice {
  readonly action: "offer" | "continue" | "stop";
  readonly reason: string;
}

const JOBS = {
  report: ({ scenario, width }: { scenario: Scenario; width: number }): Report =>
    reportOn(scenario, width),
  advise: ({ scenario, history }: { scenario: Scenario; history: History }): Advice => {
    const { action, reason } = decide({ ...scenario, ...history });
    return { action, reason };
  },
};

export type Jobs = typeof JOBS;

self.onmessage = ({ data }: MessageEvent<{ job: keyof Jobs; input: never }>): void => {
  try {
    self.postMessage({ output: JOBS[data.job](data.input) });
  } catch (error) {
    self.postMessage({ error: (error as Error).message });
  }
};
