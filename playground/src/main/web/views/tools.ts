import type { Answer } from "../engine/protocol";
import { copy, toast } from "../page/feedback";
import type { Tool } from "./view";

function textOf(answer: Answer<string> | undefined): string | undefined {
  if (answer && answer.value === undefined) toast(answer.problems[0]?.message ?? "There is nothing to write.");
  return answer?.value;
}

function copyAs(format: string, label: string, name = label): Tool {
  return {
    label,
    title: `Copy as ${name}`,
    icon: "copy",
    use: async (page) => {
      const text = textOf(await page.ask(page.work.view.id, { format }));
      if (text !== undefined) await copy(text, `Copied as ${name}.`);
    },
  };
}

export const copyText = copyAs("text", "Text", "text");
export const copyLatex = copyAs("latex", "LaTeX");
export const copyDot = copyAs("dot", "DOT");

export const makeExercise: Tool = {
  label: "Make an exercise",
  title: "Make an exercise of this, with its results blank",
  icon: "pencil",
  use: async (page) => {
    const text = textOf(await page.ask("exercise", { of: page.work.view.id }, "exercises"));
    if (text !== undefined) page.startExercise(text);
  },
};
