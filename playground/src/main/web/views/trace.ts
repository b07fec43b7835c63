import { input, isCurly, startingState } from "./fields";
import { showTrace, type TraceData } from "./shared";
import { copyLatex, copyText, makeExercise } from "./tools";
import { defineView } from "./view";

export const trace = defineView<TraceData>({
  id: "trace",
  tab: "Trace",
  appliesTo: (language) => !isCurly(language),
  fields: [input, startingState],
  tools: [makeExercise, copyLatex, copyText],
  show: showTrace,
});
