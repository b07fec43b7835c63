import { button, element, prose } from "../dom";
import type { Place, Problem } from "../engine/protocol";
import { finding, findings, verdict } from "./parts";
import { hasProofs, type OutlineRow, outline, postcondition, precondition } from "./proof";
import { run } from "./run";
import { copyLatex, copyText } from "./tools";
import { defineView, fill, type Page } from "./view";

interface Condition {
  readonly place: Place;
  readonly title: string;
  readonly status: "proved" | "failed" | "open";
  readonly isFirstFaultyStep: boolean;
  readonly reason?: string;
}

/** The clauses belong at the offset. */
interface Inferred {
  readonly place: Place;
  readonly clauses: string;
  readonly offset: number;
}

interface Verification {
  readonly verdict: "verified" | "refuted" | "unknown";
  readonly summary: string;
  /** The settings of the run that refutes the triple. */
  readonly replay?: Readonly<Record<string, string>>;
  readonly conditions: readonly Condition[];
  readonly inferred: readonly Inferred[];
  readonly advice: readonly string[];
  readonly outline?: readonly OutlineRow[];
}

const TONES = { verified: "good", refuted: "bad", unknown: "unsure" } as const;
const MARKS = { proved: "right", failed: "wrong", open: "open" } as const;

function conditionRow({ place, title, status, isFirstFaultyStep, reason }: Condition, page: Page): HTMLElement {
  return finding(
    MARKS[status],
    place,
    page,
    [element("span", { class: "unseen" }, `${status}: `), title],
    isFirstFaultyStep && element("p", { class: "wrong" }, "This is the first step that does not follow."),
    reason !== undefined && element("p", { class: "hint" }, ...prose(reason)),
  );
}

function inferredRow({ place, clauses, offset }: Inferred, page: Page): HTMLElement {
  const space = /\s/.test(page.work.program[offset - 1] ?? "") ? "" : " ";
  const write = () => page.replace({ start: offset, end: offset }, `${space}${clauses} `);
  return finding("note", place, page, [element("code", {}, clauses)], button("Write it in", {}, write));
}

export const verify = defineView<Verification>({
  id: "verify",
  tab: "Proof",
  label: "Verify",
  bundle: "proofs",
  isChecked: false,
  appliesTo: hasProofs,
  fields: [precondition, postcondition, { name: "no-infer", label: "No inference", kind: "switch" }],
  tools: [copyLatex, copyText],
  faults: ({ conditions }) =>
    conditions
      .filter(({ status }) => status === "failed")
      .map(
        ({ place, title, reason }): Problem => ({ severity: "error", place, message: `fails: ${title}`, hint: reason }),
      ),
  show(root, proof, page) {
    const { work } = page;
    const replay = () => page.change({ ...work, view: run, settings: { ...work.settings, ...proof.replay } });
    const proved = proof.conditions.filter(({ status }) => status === "proved");
    return fill(
      root,
      verdict(
        TONES[proof.verdict],
        proof.verdict,
        ...[proof.summary, ...proof.advice].map((line) => element("p", {}, ...prose(line), " ")),
        proof.replay && button("Run it", {}, replay),
      ),
      findings(
        "Inferred",
        proof.inferred.map((inferred) => inferredRow(inferred, page)),
      ),
      findings(
        `Conditions · ${proved.length} of ${proof.conditions.length} proved`,
        proof.conditions.map((condition) => conditionRow(condition, page)),
      ),
      proof.outline && outline("Outline", proof.outline),
    );
  },
});
