import { Engine } from "./engine";
import type { Answer, Bundle, Question } from "./protocol";

/** An engine for each bundle that has been needed so far. */
export class Engines {
  readonly #engines = new Map<Bundle, Engine>();

  /** Follows a referral to another bundle. Gives nothing if the signal withdraws the question. */
  async ask<Value>(bundle: Bundle, question: Question, signal?: AbortSignal): Promise<Answer<Value> | undefined> {
    const engine = this.#engines.get(bundle) ?? new Engine(bundle);
    this.#engines.set(bundle, engine);
    const answer = await engine.ask<Value>(question, signal);
    return answer?.referral ? this.ask(answer.referral, question, signal) : answer;
  }
}
