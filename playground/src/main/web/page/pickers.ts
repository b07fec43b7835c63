import { type Example, examples, type Language, languages } from "mini:catalog";
import { byId, element } from "../dom";
import { viewNamed } from "../views/table";
import { exampleOf, languageNamed, type Work } from "../work/work";

export class Pickers {
  readonly #language = byId("language", HTMLSelectElement);
  readonly #examples = byId("examples", HTMLSelectElement);

  constructor(languageChosen: (language: Language) => void, exampleChosen: (example: Example) => void) {
    this.#language.append(...languages.map(({ id, title }) => element("option", { value: id }, title)));
    this.#language.addEventListener("change", () => {
      const language = languageNamed(this.#language.value);
      if (language) languageChosen(language);
    });

    const group = (label: string, belongs: (example: Example) => boolean) =>
      element(
        "optgroup",
        { label },
        ...examples.filter(belongs).map(({ file, title }) => element("option", { value: file }, title)),
      );
    const isExercise = (example: Example) => viewNamed(example.view)?.edits === "derivation";
    this.#examples.append(
      element("option", { value: "", disabled: "" }, "Examples…"),
      ...languages.map(({ id, title }) => group(title, (example) => example.lang === id && !isExercise(example))),
      ...languages
        .map(({ id, title }) => group(`Exercises: ${title}`, (example) => example.lang === id && isExercise(example)))
        .filter((exercises) => exercises.hasChildNodes()),
    );
    this.#examples.addEventListener("change", () => {
      const example = examples.find(({ file }) => file === this.#examples.value);
      if (example) exampleChosen(example);
    });
  }

  show(work: Work): void {
    this.#language.value = work.language.id;
    this.#examples.value = exampleOf(work)?.file ?? "";
  }
}
