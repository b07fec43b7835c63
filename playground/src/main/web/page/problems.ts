import { button, element, prose } from "../dom";
import type { Place, Problem } from "../engine/protocol";
import type { Page } from "../views/view";

const HEADINGS = { error: "Error", warning: "Warning", limit: "Limit" } as const;

/** A button that names a place, lights it when pointed at and goes there when pressed. */
export function placeButton(place: Place, page: Page): HTMLElement {
  const made = button(`line ${place.line}:${place.column}`, { class: "place" }, () => page.reveal(place));
  return pointsAt(made, place, page);
}

export function pointsAt<Made extends HTMLElement>(made: Made, span: { start: number; end: number }, page: Page): Made {
  for (const event of ["mouseenter", "focusin"])
    made.addEventListener(event, () => page.highlight(span.start, span.end));
  for (const event of ["mouseleave", "focusout"]) made.addEventListener(event, () => page.highlight(0, 0));
  return made;
}

export function problemCard(problem: Problem, page: Page): HTMLElement {
  const { severity, message, place, hint, notes = [], details = [], fix } = problem;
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
    fix && button("Fix it", {}, () => page.replace(fix, fix.replacement)),
  );
}
