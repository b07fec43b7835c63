import type { Language } from "mini:catalog";
import type { TypeAt } from "../editor/editor";
import { Engine } from "../engine/engine";
import type { Answer, Problem, Question } from "../engine/protocol";
import { questionOf } from "../work/question";
import { languageNamed, type Work } from "../work/work";

/** Variables that are set or assumed stay defined in a view that has no field for them. */
function withContext(work: Work, ask: string, more: Record<string, string> = {}): Question {
  const { set = "", assume = "" } = work.settings;
  return questionOf(work, ask, { set, assume, ...more });
}

/** What the editor asks of the core. It has a worker of its own, so that it goes on while a program runs for ever. */
export class Assistant {
  readonly #engine = new Engine("core");
  #checking: AbortController | undefined;

  /** Nothing, if a later check has overtaken this one. */
  async check(work: Work): Promise<readonly Problem[] | undefined> {
    this.#checking?.abort();
    this.#checking = new AbortController();
    return (await this.#engine.ask(withContext(work, "check"), this.#checking.signal))?.problems;
  }

  async typeAt(work: Work, offset: number): Promise<TypeAt | undefined> {
    return (await this.#engine.ask<TypeAt>(withContext(work, "hover", { offset: String(offset) })))?.value;
  }

  format(work: Work): Promise<Answer<string> | undefined> {
    return this.#engine.ask(questionOf(work, "format"));
  }

  /** By the file's name, or else by the look of the text. */
  async languageOf(code: string, name = ""): Promise<Language | undefined> {
    return languageNamed((await this.#engine.ask<string>({ ask: "detect", code, name }))?.value ?? "");
  }
}
