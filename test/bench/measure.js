import { execFileSync } from "node:child_process";

const ROUNDS = 7;
const ROUND_MS = 120;

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/**
 * Milliseconds a call for each job. A job gets a counter, to vary its arguments by. The jobs take
 * turns, so a busy moment hits them all; the first round warms up, and the median of the rest counts.
 */
export function race(...jobs) {
  const times = jobs.map(() => []);
  let counter = 0;
  for (let round = 0; round <= ROUNDS; round++) {
    for (const [index, job] of jobs.entries()) {
      const start = performance.now();
      let calls = 0;
      do {
        job(counter++);
        calls++;
      } while (performance.now() - start < (round === 0 ? 4 : 1) * ROUND_MS);
      if (round > 0) times[index].push((performance.now() - start) / calls);
    }
  }
  return times.map(median);
}

/** The result of a job, and its milliseconds. */
export function timed(job) {
  const start = performance.now();
  return [job(), performance.now() - start];
}

/** Runs a job once, and prints what {@link alone} reads. */
export function reportOnce(job) {
  const start = performance.now();
  job();
  const megabytes = process.resourceUsage().maxRSS / 1024;
  console.log(JSON.stringify({ ms: performance.now() - start, megabytes }));
}

/** The time and peak memory of a named job, in a process of its own. */
export function alone(name, size = 1) {
  const args = [process.argv[1], "--alone", name, String(size)];
  // A forked process starts with its parent's peak memory, so a small shell stands between the two.
  const shell = ["-c", '"$@"; exit $?', "sh", process.execPath, ...args];
  return JSON.parse(execFileSync("sh", shell, { encoding: "utf8" }));
}

export const figure = (value) => Number(value.toPrecision(3)).toLocaleString("en-US");

export function duration(ms) {
  if (ms >= 1000) return `${figure(ms / 1000)} s`;
  return ms >= 1 ? `${figure(ms)} ms` : `${figure(ms * 1000)} µs`;
}

export const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);

export function heading(title, ...columns) {
  console.log(`\n## ${title}\n`);
  row(...columns);
  row(...columns.map(() => "---"));
}

/** A row that races a job against a baseline, whose time is multiplied by `scale`. */
export function compare(what, against, job, baseline, scale = 1) {
  const [ours, measured] = race(job, baseline);
  const theirs = scale * measured;
  const verdict =
    ours < theirs ? `${figure(theirs / ours)}× as fast` : `${figure(ours / theirs)}× the cost`;
  row(what, duration(ours), against, duration(theirs), verdict);
}

/** 1,000 or 10^6. */
export const size = (n) => (n < 1e4 ? figure(n) : `10^${Math.log10(n)}`);
