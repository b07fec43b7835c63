import { button, type Child, element } from "../dom";
import { type LineMark, SIGNS } from "../editor/marks";
import type { Place, Span } from "../engine/protocol";
import type { Page } from "./view";

const LONGEST_LARGE_OUTPUT = 48;

/** The answer itself, set large. */
export function output(caption: string, text: string): HTMLElement {
  return element("output", { "data-caption": caption, class: text.length > LONGEST_LARGE_OUTPUT ? "long" : "" }, text);
}

export function section(heading: Child, ...content: Child[]): HTMLElement {
  return element("div", {}, element("h3", {}, heading), ...content);
}

export function verdict(tone: "good" | "bad" | "unsure", word: string, ...content: Child[]): HTMLElement {
  return element("div", { class: `verdict is-${tone}` }, element("strong", {}, word), " ", ...content);
}

/** A button that names a place, lights it when pointed at and goes there when pressed. */
export function placeButton(place: Place, page: Page): HTMLElement {
  const made = button(`line ${place.line}:${place.column}`, { class: "place" }, () => page.reveal(place));
  return pointsAt(made, place, page);
}

export function pointsAt<Made extends HTMLElement>(made: Made, span: Span, page: Page): Made {
  for (const event of ["mouseenter", "focusin"])
    made.addEventListener(event, () => page.highlight(span.start, span.end));
  for (const event of ["mouseleave", "focusout"]) made.addEventListener(event, () => page.highlight(0, 0));
  return made;
}

/** A row about one place in the source, which lights up under the pointer. */
export function finding(
  status: LineMark["status"] | "note",
  place: Place,
  page: Page,
  title: Child[],
  ...more: Child[]
): HTMLElement {
  const sign = element(
    "span",
    { class: `sign ${status}`, "aria-hidden": "true" },
    status === "note" ? "•" : SIGNS[status],
  );
  const body = element("div", {}, element("p", {}, ...title, " "), ...more);
  return pointsAt(element("li", {}, sign, body, placeButton(place, page), " "), place, page);
}

/** Nothing, if there are no rows. */
export function findings(heading: string, rows: readonly HTMLElement[]): Child {
  return rows.length > 0 && section(heading, element("ul", { class: "findings" }, ...rows));
}
