import type { Jobs } from "./worker.js";

/** The Worker's code, which the build puts here: a page opened from a file cannot fetch it. */
declare const WORKER_SOURCE: string;

const WORKER_URL = URL.createObjectURL(new Blob([WORKER_SOURCE], { type: "text/javascript" }));

/** Runs one kind of job off the page's thread. A new request cancels the one before. */
export class Runner<Job extends keyof Jobs> {
  private worker: Worker | undefined;
  private busy = false;

  constructor(
    private readonly job: Job,
    private readonly onOutput: (output: ReturnType<Jobs[Job]>) => void,
    private readonly onError: (message: string) => void,
  ) {}

  cancel(): void {
    if (!this.busy) return;
    this.worker?.terminate();
    [this.worker, this.busy] = [undefined, false];
  }

  run(input: Parameters<Jobs[Job]>[0]): void {
    this.cancel();
    const worker = (this.worker ??= new Worker(WORKER_URL));
    worker.onmessage = ({
      data,
    }: MessageEvent<{ output: ReturnType<Jobs[Job]>; error?: string }>): void => {
      if (worker !== this.worker) return;
      this.busy = false;
      if (data.error === undefined) this.onOutput(data.output);
      else this.onError(data.error);
    };
    worker.onerror = (): void => {
      this.cancel();
      this.onError("The calculation stopped, perhaps for lack of memory. Try a smaller search.");
    };
    this.busy = true;
    worker.postMessage({ job: this.job, input });
  }
}
