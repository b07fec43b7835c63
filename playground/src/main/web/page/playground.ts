import { examples } from "mini:catalog";
import { button, byId } from "../dom";
import { Editor } from "../editor/editor";
import { Engines } from "../engine/engines";
import type { Problem } from "../engine/protocol";
import { fieldsOf } from "../views/fields";
import { grade } from "../views/grade";
import { run } from "../views/run";
import type { Page, Tool } from "../views/view";
import { fragmentOf, readFragment } from "../work/link";
import { recall, remember } from "../work/memory";
import { questionOf } from "../work/question";
import {
  emptyWork,
  exampleOf,
  isBlank,
  textOf,
  type Work,
  withExample,
  withLanguage,
  withText,
  withView,
} from "../work/work";
import { Assistant } from "./assistant";
import { clearNotice, copy, notice, toast } from "./feedback";
import { save } from "./files";
import { Form } from "./form";
import { Pickers } from "./pickers";
import { ResultPane } from "./result";
import { Tabs } from "./tabs";

/** Underlines wait for a pause in the typing, and leave the processor to the view until then. */
const CHECK_DELAY_MILLISECONDS = 200;

/** Holds the work, and keeps each part of the page in step with it. */
export class Playground {
  #work = emptyWork();
  #openedName: string | undefined;
  #checkTimer: number | undefined;
  #tools: readonly Tool[] = [];
  readonly #engines = new Engines();
  readonly #result = new ResultPane(this.#engines);
  readonly #assistant = new Assistant();
  readonly #tabs = new Tabs((view) => this.#change(withView(this.#work, view)));
  readonly #start = new Form(byId("start", HTMLElement), (name, value) => this.#set(name, value));
  readonly #options = new Form(byId("options", HTMLElement), (name, value) => this.#set(name, value));
  readonly #pickers = new Pickers(
    (language) => this.#change(withLanguage(this.#work, language)),
    (example) => this.#replace(withExample(this.#work, example)),
  );
  readonly #editor = new Editor(byId("editor", HTMLElement), {
    edited: (text) => this.#change(withText(this.#work, text)),
    moved: (offset) => this.#result.select(offset),
    typeAt: (offset) => this.#assistant.typeAt(this.#work, offset),
  });

  constructor() {
    byId("options", HTMLElement).before(this.#tabs.switcher);
  }

  /** Shows what the address says, or else the last visit's work, or else an example. */
  async openAddress(): Promise<void> {
    clearNotice();
    this.#openedName = undefined;
    const recalled = recall();
    if (recalled || location.hash === "") {
      this.#show(recalled ?? withExample(emptyWork(), examples[0]));
      return;
    }
    const { work, damage } = await readFragment(location.hash, (text) => this.#assistant.languageOf(text));
    if (damage.length > 0) notice(`This link is damaged, and what could be read of it is shown. ${damage.join(" ")}`);
    this.#show(work);
  }

  async openFile(name: string, text: string): Promise<void> {
    const edits = name.toLowerCase().endsWith(".deriv") ? "derivation" : "program";
    const language = (edits === "program" && (await this.#assistant.languageOf(text, name))) || this.#work.language;
    const { view: current } = this.#work;
    const fits = current.edits === edits && current.appliesTo(language);
    const view = fits ? current : edits === "derivation" ? grade : run;
    const task = edits === "derivation" && { exercise: "", rules: "" };
    this.#replace(withText({ ...this.#work, language, view, ...task }, text), name);
  }

  saveFile(): void {
    save(this.#fileName(), textOf(this.#work));
  }

  share(): Promise<void> {
    return copy(location.href.replace(/#.*/s, "") + fragmentOf(this.#work), "Link copied. It carries the whole text.");
  }

  async format(): Promise<void> {
    const work = this.#work;
    if (work.view.edits !== "program") return;
    const answer = await this.#assistant.format(work);
    if (work.program !== this.#work.program || this.#work.view.edits !== "program") return;
    if (answer?.value === undefined) toast(`Not formatted: ${answer?.problems[0]?.message}`);
    else if (answer.value === work.program) toast("It is formatted already.");
    else this.#editor.replace({ start: 0, end: work.program.length }, answer.value);
  }

  #fileName(): string {
    const { view, language } = this.#work;
    const extensions = view.edits === "derivation" ? ["deriv"] : language.extensions;
    const name = exampleOf(this.#work)?.file.replace(/.*\//, "") ?? this.#openedName ?? "";
    const fits = extensions.some((extension) => name.toLowerCase().endsWith(`.${extension}`));
    return fits ? name : `${view.edits}.${extensions[0]}`;
  }

  #set(name: string, value: string): void {
    this.#change({ ...this.#work, settings: { ...this.#work.settings, [name]: value } });
  }

  #replace(work: Work, name?: string): void {
    const lost = this.#work[work.view.edits];
    if (lost.trim() !== "" && lost !== textOf(work) && !examples.some(({ code }) => code === lost)) {
      toast("Undo in the editor brings your own text back.");
    }
    clearNotice();
    this.#openedName = name;
    this.#change(work);
  }

  #change(work: Work): void {
    remember(work);
    this.#show(work);
  }

  #show(work: Work): void {
    const { view, language, settings } = work;
    const isNewView = view !== this.#work.view;
    this.#work = work;
    const problems = this.#result.refresh(questionOf(work, view.id), this.#page(work));

    this.#editor.show(textOf(work), language, view.edits);
    if (isBlank(work)) this.#editor.markLines([]);
    if (isNewView) this.#editor.highlight({ start: 0, end: 0 });
    this.#pickers.show(work);
    this.#tabs.show(view, language);
    const fields = fieldsOf(view, language);
    this.#start.show(
      fields.filter((field) => field.startsProgram),
      settings,
    );
    this.#options.show(
      fields.filter((field) => !field.startsProgram),
      settings,
    );
    this.#showTools();
    byId("file-name", HTMLElement).textContent = this.#fileName();
    byId("format", HTMLElement).hidden = view.edits !== "program";
    this.#underline(work, problems);
  }

  /** The buttons stay while the tools do, so that the one just pressed keeps its focus. */
  #showTools(): void {
    const tools = this.#work.view.tools.filter((tool) => tool.appliesTo?.(this.#work) ?? true);
    if (tools.length === this.#tools.length && tools.every((tool, index) => tool === this.#tools[index])) return;
    this.#tools = tools;
    byId("tools", HTMLElement).replaceChildren(
      ...tools.map(({ label, title, icon, use }) =>
        button(label, { class: "quiet", title, "aria-label": title, "data-icon": icon }, () =>
          use(this.#page(this.#work)),
        ),
      ),
    );
  }

  /** What the checker finds, and then also where the view's own work went wrong. */
  #underline(work: Work, ofView: Promise<readonly Problem[]>): void {
    clearTimeout(this.#checkTimer);
    this.#checkTimer = window.setTimeout(async () => {
      // The checker's bundle is not to hold up the first result of a view that has another.
      if (work.view.bundle !== "core") await ofView;
      const isChecked = work.view.isChecked && !isBlank(work);
      const checked = isChecked && work === this.#work ? await this.#assistant.check(work) : [];
      if (!checked || work !== this.#work) return;
      this.#editor.underline(checked);
      const more = (await ofView).filter(({ place }) => !checked.some((known) => known.place?.start === place?.start));
      if (work === this.#work && more.length > 0) this.#editor.underline([...checked, ...more]);
    }, CHECK_DELAY_MILLISECONDS);
  }

  /** A view that shows an older text than the editor's must not touch it. */
  #page(work: Work): Page {
    const whileCurrent =
      <Values extends unknown[]>(action: (...values: Values) => void) =>
      (...values: Values) => {
        if (work === this.#work) action(...values);
      };
    return {
      work,
      highlight: whileCurrent((start, end) => this.#editor.highlight({ start, end })),
      cursor: () => this.#editor.cursor(),
      reveal: whileCurrent((span) => this.#editor.reveal(span)),
      replace: whileCurrent((span, text) => this.#editor.replace(span, text)),
      markLines: whileCurrent((marks) => this.#editor.markLines(marks)),
      change: whileCurrent((next) => this.#change(next)),
      startExercise: whileCurrent((text) =>
        this.#replace({ ...work, view: grade, derivation: text, exercise: text, rules: "" }),
      ),
      ask: (operation, settings, bundle = work.view.bundle) =>
        this.#engines.ask(bundle, questionOf(work, operation, settings)),
    };
  }
}
