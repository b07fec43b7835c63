import "./grade.css";
import { createZoom } from "mini-render/zoom.js";
import { button, count, element, prose } from "../dom";
import type { LineMark } from "../editor/marks";
import type { Place, Problem, Span } from "../engine/protocol";
import { isCurly } from "./fields";
import { finding, findings, pointsAt, section, verdict } from "./parts";
import { copyLatex, copyText } from "./tools";
import { defineView, fill, type Page, type Tool } from "./view";

interface Mark extends LineMark {
  readonly place: Place;
  readonly message: string;
}

/** A drawing is markup that the core wrote, with the student's text escaped. */
interface Grading {
  readonly verdict: Mark["status"];
  readonly marks: readonly Mark[];
  readonly drawing: string;
  readonly rules?: { readonly title: string; readonly drawing: string };
  readonly hint?: { readonly line: number; readonly message: string };
}

/** A new exercise has a hole on every line, and a list of them all would push the tree out of sight. */
const MOST_REMARKS = 5;
const MOST_DRAWN_LINES = 200;
const READABLE_SCALE = 0.7;

const startOver: Tool = {
  label: "Start over",
  title: "Start over, from the exercise as it was given",
  icon: "undo",
  appliesTo: ({ exercise }) => exercise !== "",
  use: ({ work, replace }) => replace({ start: 0, end: work.derivation.length }, work.exercise),
};

const leave: Tool = {
  label: "Free practice",
  title: "Free practice: check any derivation, whatever the exercise asks",
  icon: "pencil",
  appliesTo: startOver.appliesTo,
  use: ({ work, change }) => change({ ...work, exercise: "" }),
};

function summary({ verdict: worst, marks }: Grading, page: Page): HTMLElement {
  const number = (wanted: Mark["status"]) => marks.filter(({ status }) => status === wanted).length;
  if (worst === "right") return verdict("good", "right", element("p", {}, "Every line follows by the rules."));
  const kinds = (["wrong", "open", "right"] as const).filter((status) => number(status) > 0);
  const counts = `${count(marks.length, "line")}: ${kinds.map((status) => `${number(status)} ${status}`).join(", ")}.`;
  const hint = element("p", { "aria-live": "polite" });
  const giveHint = async () => {
    hint.textContent = "Looking for a hint…";
    const answer = await page.ask<Grading>("grade", { hint: "true" });
    const given = answer?.value?.hint;
    const text = given
      ? `Line ${given.line}: ${given.message}`
      : "There is no hint for this. Start with the first remark.";
    hint.replaceChildren(element("span", {}, ...prose(text)));
  };
  const ask = button("Hint", { "data-icon": "hint", class: "corner" }, giveHint);
  return verdict(worst === "wrong" ? "bad" : "unsure", worst, ask, element("p", {}, counts), hint);
}

function markup(className: string, html: string): HTMLElement {
  return Object.assign(element("div", { class: className }), { innerHTML: html });
}

function rulesBox(drawing: string): HTMLElement {
  return Object.assign(markup("mini-view rules-box", drawing), { tabIndex: 0, role: "group", ariaLabel: "Rules" });
}

function lineSpans(text: string): Span[] {
  let start = 0;
  return text.split("\n").map((line) => {
    const span = { start: start + line.length - line.trimStart().length, end: start + line.length };
    start = span.end + 1;
    return span;
  });
}

/** Sideways only, and only the pane: the window must stay where the student types. */
function centre(claim: HTMLElement): void {
  const pane = claim.closest(".work");
  if (!pane) return;
  const middle = ({ left, width }: DOMRect) => left + width / 2;
  pane.scrollLeft += middle(claim.getBoundingClientRect()) - middle(pane.getBoundingClientRect());
}

/** Fits a tree to its pane, as far as it stays readable. Call it once that is on the page. */
function makeZoomable(view: HTMLElement): void {
  const pane = view.querySelector<HTMLElement>(".work:has(.inference)");
  if (!pane) return;
  const whole = element("div", { class: "whole" });
  whole.append(...pane.childNodes);
  Object.assign(pane, { tabIndex: 0, role: "group", ariaLabel: "The tree so far" }).append(whole);
  const zoom = createZoom(pane, READABLE_SCALE);
  pane.before(element("div", { class: "controls" }, ...zoom.buttons));
  zoom.apply();
}

export const grade = defineView<Grading>({
  id: "grade",
  tab: "Exercise",
  bundle: "exercises",
  edits: "derivation",
  isChecked: false,
  appliesTo: (language) => !isCurly(language),
  tools: [startOver, leave, copyLatex, copyText],
  faults: ({ marks }) =>
    marks
      .filter(({ status }) => status === "wrong")
      .map(({ place, message }): Problem => ({ severity: "error", place, message })),
  show(root, grading, page) {
    const { marks, drawing, rules } = grading;
    page.markLines(marks);
    const worst = marks.filter(({ status }) => status === grading.verdict && status !== "right");
    const remarks = worst
      .slice(0, grading.verdict === "wrong" ? MOST_REMARKS : 1)
      .map(({ status, place, message }) => finding(status, place, page, prose(message)));
    const work =
      marks.length <= MOST_DRAWN_LINES
        ? markup("mini-view", drawing)
        : element("p", { class: "hint" }, `The playground draws up to ${MOST_DRAWN_LINES} lines. All are marked.`);
    const own = element("div", { class: "own" }, summary(grading, page));
    fill(
      own,
      findings(grading.verdict === "wrong" ? "To mend" : "Next", remarks),
      drawing !== "" && section("So far", work),
    );
    fill(root, element("div", { class: "exercise" }, own, rules && section(rules.title, rulesBox(rules.drawing))));
    makeZoomable(work);

    const spans = lineSpans(page.work.derivation);
    const drawn = [...work.querySelectorAll<HTMLElement>("[data-line]")].flatMap((claim) => {
      const span = spans[Number(claim.dataset.line) - 1];
      return span ? [{ claim: pointsAt(claim, span, page), span }] : [];
    });
    for (const { claim, span } of drawn) claim.onclick = () => page.reveal({ start: span.end, end: span.end });
    const select = (offset: number) => {
      const current = drawn.find(({ span }) => span.start <= offset && offset <= span.end);
      for (const { claim } of drawn) claim.classList.toggle("selected", claim === current?.claim);
      if (current) centre(current.claim);
    };
    const first = drawn.find(({ claim }) => Number(claim.dataset.line) === (worst[0] ?? marks[0])?.line);
    if (first) centre(first.claim);
    select(page.cursor());
    return { select };
  },
});
