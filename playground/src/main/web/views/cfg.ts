import { type GraphData, showGraph } from "./shared";
import { copyDot, copyText } from "./tools";
import { defineView } from "./view";

export const cfg = defineView<GraphData>({
  id: "cfg",
  tab: "Graph",
  bundle: "compiler",
  appliesTo: ({ id }) => id === "miniimp" || id === "simp",
  fields: [
    {
      name: "blocks",
      label: "Blocks",
      kind: "choice",
      choices: [
        ["", "minimal"],
        ["maximal", "maximal"],
      ],
    },
    {
      name: "analysis",
      label: "Analysis",
      kind: "choice",
      choices: [
        ["", "none"],
        ["defined", "defined"],
        ["live", "live"],
        ["reaching", "reaching"],
      ],
    },
    { name: "risc", label: "MiniRISC", kind: "switch", appliesTo: ({ id }) => id === "miniimp" },
  ],
  tools: [copyDot, copyText],
  show: showGraph,
});
