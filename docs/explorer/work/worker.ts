import { type Request, respondTo } from "./jobs.js";

self.onmessage = ({ data }: MessageEvent<Request>): void => {
  self.postMessage(respondTo(data));
};

// The page waits for this, to tell a Worker that runs from one that its host forbids.
self.postMessage("ready");
