import { binding, input, isCurly, startingState } from "./fields";
import { showTree, type TreeData } from "./shared";
import { copyLatex, copyText, makeExercise } from "./tools";
import { defineView } from "./view";

export const derive = defineView<TreeData>({
  id: "derive",
  tab: "Derivation",
  appliesTo: (language) => !isCurly(language),
  fields: [input, startingState, ...binding],
  tools: [makeExercise, copyLatex, copyText],
  show: showTree,
});
