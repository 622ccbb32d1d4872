// Runs a long search in a Worker, and reports its progress.
import { Worker } from "node:worker_threads";

const worker = new Worker(new URL("worker.mjs", import.meta.url), { workerData: { n: 100, d: 5 } });
const result = await new Promise((resolve, reject) => {
  worker.on("error", reject);
  worker.on("message", ({ progress, json }) => {
    if (progress) console.log(`${progress.done} of ${progress.total} lists`);
    else resolve(JSON.parse(json));
  });
});
console.log(result.thresholds);
