import { workerAddress } from "./bundles";
import type { Answer, Bundle, Problem, Question, Reply } from "./protocol";

/** The core stops by itself well before this, and keeps what it has. This is for a single step that never ends. */
const LAST_RESORT_SECONDS: Record<Bundle, number> = { core: 12, exercises: 12, compiler: 12, proofs: 30, prover: 45 };

/** A new worker has to warm up again, so work that nobody wants any more gets this long to end by itself. */
const GRACE_MILLISECONDS = 120;

/** Puts questions to one bundle, one at a time, in a worker that can be ended whatever it is doing. */
export class Engine {
  readonly #bundle: Bundle;
  #worker: Worker | undefined;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(bundle: Bundle) {
    this.#bundle = bundle;
  }

  /** Gives nothing if the signal withdraws the question. Any other failure is a problem in the answer. */
  ask<Value>(question: Question, signal?: AbortSignal): Promise<Answer<Value> | undefined> {
    const answer = this.#queue.then(async () => {
      try {
        const address = await workerAddress(this.#bundle);
        if (signal?.aborted) return undefined;
        this.#worker ??= new Worker(address);
        const given = await this.#send<Value>(this.#worker, question, signal);
        return signal?.aborted ? undefined : given;
      } catch (error) {
        const message = error instanceof Error ? error.message : String(error);
        return signal?.aborted ? undefined : { problems: [{ severity: "error", message } as const] };
      }
    });
    this.#queue = answer;
    return answer;
  }

  #send<Value>(worker: Worker, question: Question, signal?: AbortSignal): Promise<Answer<Value>> {
    return new Promise((resolve) => {
      const timers: number[] = [];
      const finish = (answer: Answer<Value>) => {
        for (const timer of timers) clearTimeout(timer);
        signal?.removeEventListener("abort", withdraw);
        resolve(answer);
      };
      const end = (...problems: Problem[]) => {
        worker.terminate();
        this.#worker = undefined;
        finish({ problems });
      };
      const withdraw = () => timers.push(window.setTimeout(end, GRACE_MILLISECONDS));
      // The clocks wait for the worker, which on a slow machine takes a while to read its script.
      const startClocks = () => {
        const seconds = LAST_RESORT_SECONDS[this.#bundle];
        const late: Problem = { severity: "limit", message: `stopped at the playground's limit of ${seconds} s` };
        timers.push(window.setTimeout(end, seconds * 1000, late));
        if (signal?.aborted) withdraw();
        else signal?.addEventListener("abort", withdraw);
      };
      worker.onerror = (event) => end({ severity: "error", message: `a fault in mini itself: ${event.message}` });
      worker.onmessage = ({ data }: MessageEvent<Reply>) =>
        data.json === undefined ? startClocks() : finish(JSON.parse(data.json));
      worker.postMessage(question);
    });
  }
}
