import { element } from "../dom";
import type { Place } from "../engine/protocol";
import { finding, findings, output } from "./parts";
import { hasProofs, type OutlineRow, outline, postcondition } from "./proof";
import { copyLatex, copyText } from "./tools";
import { defineView, fill } from "./view";

interface Calculation {
  readonly precondition: string;
  readonly sideConditions: readonly { readonly place: Place; readonly title: string; readonly formula: string }[];
  readonly outline: readonly OutlineRow[];
}

export const wp = defineView<Calculation>({
  id: "wp",
  tab: "Proof",
  label: "Weakest precondition",
  bundle: "proofs",
  isChecked: false,
  appliesTo: hasProofs,
  fields: [postcondition, { name: "raw", label: "Only substitute", kind: "switch" }],
  tools: [copyLatex, copyText],
  show: (root, { precondition, sideConditions, outline: rows }, page) =>
    fill(
      root,
      output("Weakest precondition", precondition),
      findings(
        "Side conditions",
        sideConditions.map(({ place, title, formula }) =>
          finding("note", place, page, [title], element("p", {}, element("code", {}, formula))),
        ),
      ),
      outline("Steps, from the bottom up", rows),
    ),
});
