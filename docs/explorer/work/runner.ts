import { type Jobs, type Request, respondTo, type Response } from "./jobs.js";

/** The Worker's code, which the build puts here: a page opened from a file cannot fetch it. */
declare const WORKER_SOURCE: string;

/** A host may forbid a Worker made from a blob, and a page opened from a file can have no other. */
const WORKER_URL =
  location.protocol === "file:"
    ? URL.createObjectURL(new Blob([WORKER_SOURCE], { type: "text/javascript" }))
    : "worker.js";

/**
 * Runs one kind of job off the page's thread, or on it where no Worker will start. Only the latest
 * request is answered.
 */
export class Runner<Job extends keyof Jobs> {
  private worker: Worker | undefined;
  private hasWorkers = true;
  private waiting: Request | undefined;
  private subject = "";
  private id = 0;

  constructor(
    private readonly job: Job,
    private readonly onResponse: (response: Response<ReturnType<Jobs[Job]>>) => void,
  ) {}

  cancel(): void {
    this.id++;
  }

  run(input: Parameters<Jobs[Job]>[0]): void {
    // Advice on the same scenario will serve this request too, so only other work is stopped.
    const subject = JSON.stringify(this.job === "advise" ? input.scenario : input);
    if (this.waiting && subject !== this.subject) this.stop();
    this.subject = subject;
    this.send((this.waiting = { id: ++this.id, job: this.job, input }));
  }

  private stop(): void {
    this.worker?.terminate();
    this.worker = undefined;
  }

  private send(request: Request): void {
    this.worker ??= this.hasWorkers ? this.start() : undefined;
    if (this.worker) this.worker.postMessage(request);
    else
      setTimeout(() => {
        if (request.id === this.id) this.receive(respondTo(request));
      }, 50);
  }

  private start(): Worker | undefined {
    let worker: Worker;
    try {
      worker = new Worker(WORKER_URL);
    } catch {
      this.hasWorkers = false;
      return undefined;
    }
    let isReady = false;
    worker.onmessage = ({ data }: MessageEvent<Response | "ready">): void => {
      if (data === "ready") isReady = true;
      else this.receive(data);
    };
    worker.onerror = (event): void => {
      event.preventDefault();
      if (worker !== this.worker) return;
      this.stop();
      this.hasWorkers = isReady;
      if (this.waiting && isReady) this.receive({ id: this.waiting.id, key: undefined });
      else if (this.waiting) this.send(this.waiting);
    };
    return worker;
  }

  private receive(response: Response): void {
    if (response.id === this.waiting?.id) this.waiting = undefined;
    if (response.id === this.id) this.onResponse(response as Response<ReturnType<Jobs[Job]>>);
  }
}
