import { button, byId, element } from "../dom";
import type { Engines } from "../engine/engines";
import type { Answer, Problem, Question } from "../engine/protocol";
import type { Page, Shown } from "../views/view";
import { isBlank } from "../work/work";
import { problemCard } from "./problems";

/** An answer that comes sooner than this replaces the last one with no flicker in between. */
const PATIENCE_MILLISECONDS = 250;

/** The element `#result`: asks the current view's question, and shows the answer to the latest one. */
export class ResultPane {
  readonly #root = byId("result", HTMLElement);
  readonly #working = byId("working", HTMLElement);
  readonly #engines: Engines;
  #pending: AbortController | undefined;
  #shown: Shown | undefined;
  #viewId: string | undefined;

  constructor(engines: Engines) {
    this.#engines = engines;
  }

  /** Gives what there is to underline, once the answer shows. */
  async refresh(question: Question, page: Page): Promise<readonly Problem[]> {
    const { view } = page.work;
    this.#pending?.abort();
    const pending = new AbortController();
    this.#pending = pending;
    this.#shown = undefined;
    this.#root.ariaBusy = "true";
    if (view.id !== this.#viewId) this.#root.replaceChildren();
    this.#viewId = view.id;
    this.#root.dataset.view = view.id;

    if (isBlank(page.work)) {
      const invitation = `${view.tab} follows the ${view.edits} as you write it.`;
      this.#settle(element("p", { class: "invitation" }, invitation));
      return [];
    }

    const timer = setTimeout(() => this.#pending === pending && this.#offerStop(page), PATIENCE_MILLISECONDS);
    const answer = await this.#engines.ask(view.bundle, question, pending.signal);
    clearTimeout(timer);
    if (!answer) return [];
    this.#show(answer, page);
    return [...answer.problems, ...(answer.value === undefined ? [] : view.faults(answer.value))];
  }

  select(offset: number): void {
    this.#shown?.select?.(offset);
  }

  #show({ value, problems }: Answer<unknown>, page: Page): void {
    const { scrollTop } = this.#root;
    const body = element("div", { class: "view" });
    this.#settle(...problems.map((problem) => problemCard(problem, page)), ...(value === undefined ? [] : [body]));
    page.markLines([]);
    if (value !== undefined) this.#shown = page.work.view.show(body, value, page);
    this.#root.scrollTop = scrollTop;
    const summary = this.#root.querySelector(".problem, .verdict, output");
    byId("announcement", HTMLElement).textContent = summary?.textContent?.slice(0, 200) ?? "";
  }

  #offerStop(page: Page): void {
    byId("activity", HTMLElement).textContent = page.work.view.bundle === "proofs" ? "Proving…" : "Working…";
    this.#working.hidden = false;
    byId("stop", HTMLElement).onclick = () => {
      this.#pending?.abort();
      const again = button("Try again", {}, () => page.change(page.work));
      this.#settle(element("div", { class: "problem limit" }, element("p", {}, "Stopped. Your text is kept. "), again));
      again.focus();
    };
  }

  #settle(...content: Node[]): void {
    this.#pending = undefined;
    this.#working.hidden = true;
    this.#root.ariaBusy = "false";
    this.#root.replaceChildren(...content);
  }
}
