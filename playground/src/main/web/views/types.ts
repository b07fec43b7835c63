import { element } from "../dom";
import { assumptions, isFunctional, startingState } from "./fields";
import { output } from "./parts";
import { showTree, type TreeData } from "./shared";
import { copyLatex, copyText, makeExercise } from "./tools";
import { defineView, fill } from "./view";

export const types = defineView<{ readonly type?: string; readonly tree: TreeData }>({
  id: "types",
  tab: "Types",
  appliesTo: isFunctional,
  fields: [assumptions, startingState],
  tools: [makeExercise, copyLatex, copyText],
  show(root, { type, tree }, page) {
    const derivation = element("div");
    fill(root, type !== undefined && output("Type", type), derivation);
    return showTree(derivation, tree, page);
  },
});
