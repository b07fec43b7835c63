import { element } from "../dom";
import { binding, curlyModes, input, isCurly, startingState } from "./fields";
import { output } from "./parts";
import { copyText } from "./tools";
import { defineView, fill } from "./view";

interface Run {
  readonly printed: readonly string[];
  readonly value?: string;
  readonly state?: string;
}

export const run = defineView<Run>({
  id: "run",
  tab: "Run",
  appliesTo: () => true,
  fields: [
    input,
    startingState,
    ...binding,
    { name: "seed", label: "Seed", kind: "text", placeholder: "1", width: 4, appliesTo: isCurly },
    { name: "choices", label: "Choices", kind: "text", placeholder: "2, 5", width: 7, appliesTo: isCurly },
    ...curlyModes,
  ],
  tools: [copyText],
  show: (root, { printed, value, state }) =>
    fill(
      root,
      printed.length > 0 && element("pre", { class: "listing", "data-caption": "Printed" }, `${printed.join("\n")}\n`),
      value !== undefined && output("Result", value),
      state !== undefined && output("Final state", state),
    ),
});
