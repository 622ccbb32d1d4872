// The Worker that long-search.mjs starts.
import { parentPort, workerData } from "node:worker_threads";
import { bruteForceSearch } from "satisficing-secretary";

const onProgress = (progress) => parentPort.postMessage({ progress });
const result = bruteForceSearch({ ...workerData, onProgress });
parentPort.postMessage({ json: JSON.stringify(result) });
