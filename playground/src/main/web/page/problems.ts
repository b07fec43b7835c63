import { button, element, prose } from "../dom";
import type { Problem } from "../engine/protocol";
import { placeButton } from "../views/parts";
import { run } from "../views/run";
import type { Page } from "../views/view";
import { languageNamed } from "../work/work";

const HEADINGS = { error: "Error", warning: "Warning", limit: "Limit" } as const;

// Two pieces of the core's advice that a button can follow.
const OTHER_LANGUAGE = /choose the language `(\w+)`/;
const RANDOM_CHOICES = /^when `rand` gives ([-\d,]+)$/;

export function problemCard(problem: Problem, page: Page): HTMLElement {
  const { severity, message, place, hint, notes = [], details = [] } = problem;
  return element(
    "div",
    { class: `problem ${severity}` },
    element(
      "p",
      { class: "heading" },
      element("b", {}, HEADINGS[severity]),
      " ",
      place && placeButton(place, page),
      " ",
    ),
    element("p", {}, ...prose(message), " "),
    ...notes.map((note) => element("p", { class: "hint" }, placeButton(note.place, page), " ", ...prose(note.message))),
    hint && element("p", { class: "hint" }, ...prose(hint)),
    ...details.map((detail) => element("p", { class: "hint" }, ...prose(detail))),
    ...remedies(problem, page),
  );
}

function remedies({ fix, hint = "", details = [] }: Problem, page: Page): HTMLElement[] {
  const { work } = page;
  const buttons: HTMLElement[] = [];
  if (fix) buttons.push(button("Fix it", {}, () => page.replace(fix, fix.replacement)));

  const language = languageNamed(OTHER_LANGUAGE.exec(hint)?.[1] ?? "");
  if (language) {
    const view = work.view.appliesTo(language) ? work.view : run;
    buttons.push(button(`Switch to ${language.title}`, {}, () => page.change({ ...work, language, view })));
  }

  const choices = RANDOM_CHOICES.exec(details[0] ?? "")?.[1];
  if (choices && work.view !== run) {
    const settings = { ...work.settings, choices };
    buttons.push(button("Run it", {}, () => page.change({ ...work, view: run, settings })));
  }
  return buttons;
}
