import "./compile.css";
import { count, element } from "../dom";
import type { Span } from "../engine/protocol";
import { section } from "./parts";
import { type GraphData, showGraph } from "./shared";
import { copyText } from "./tools";
import { defineView } from "./view";

/** One that stands for no source, such as a jump, has no span. */
type Instruction = { readonly text: string } & Partial<Span>;

interface Compilation {
  readonly blocks: readonly { readonly id: string; readonly statements: readonly Instruction[] }[];
  readonly stages: readonly (GraphData & {
    readonly pass: string;
    readonly title: string;
    readonly places: Readonly<Record<string, readonly string[]>>;
  })[];
}

export const compile = defineView<Compilation>({
  id: "compile",
  tab: "Compile",
  bundle: "compiler",
  appliesTo: ({ id }) => id === "miniimp",
  fields: [
    { name: "registers", label: "Registers", kind: "text", placeholder: "any", width: 4 },
    { name: "optimize", label: "Optimise", kind: "switch" },
    {
      name: "stage",
      label: "Blocks after",
      kind: "choice",
      choices: [
        ["", "the last pass"],
        ["translation", "translation"],
        ["constant-folding", "constant folding"],
        ["dead-stores", "dead stores"],
        ["register-merging", "register merging"],
        ["spilling", "spilling"],
      ],
    },
  ],
  tools: [copyText],
  show(root, { blocks, stages }, page) {
    const rows: (Span & { row: HTMLElement })[] = [];
    const light = (start: number, end: number) => {
      for (const it of rows) it.row.classList.toggle("lit", start <= it.start && it.end <= end);
    };
    const code = element("pre", { class: "listing" });
    for (const { id, statements } of blocks) {
      code.append(element("span", { class: "token-rule" }, `${id}:\n`));
      for (const { text, start = 0, end = 0 } of statements) {
        const [mnemonic, ...operands] = text.split(" ");
        const keyword = element("span", { class: "token-keyword" }, mnemonic);
        const row = code.appendChild(element("span", {}, "  ", keyword, ["", ...operands].join(" "), "\n"));
        if (start === end) continue;
        rows.push({ row, start, end });
        row.onpointerenter = () => {
          light(start, end);
          page.highlight(start, end);
          graph?.light?.({ start, end });
        };
      }
    }

    const wanted = page.work.settings.stage;
    const stage = stages.find(({ pass }) => pass === wanted) ?? stages.at(-1);
    const picture = element("div");
    const notes = Object.entries(stage?.places ?? {}).map(([place, names]) => `${place} holds ${names.join(", ")}.`);
    if (wanted && stage?.pass !== wanted) notes.unshift("That pass runs only with Optimise, or with Registers.");
    root.append(
      element(
        "div",
        { class: "compilation" },
        section(`MiniRISC · ${count(blocks.flatMap((block) => block.statements).length, "instruction")}`, code),
        section(`Blocks · ${stage?.title}`, picture, element("p", { class: "hint" }, notes.join(" "))),
      ),
    );
    const highlight = (start: number, end: number) => {
      light(start, end);
      page.highlight(start, end);
    };
    const graph = stage && showGraph(picture, stage, { highlight });
    return {
      select(offset) {
        const around = rows.filter(({ start, end }) => start <= offset && offset <= end);
        const [innermost] = around.sort((a, b) => a.end - a.start - (b.end - b.start));
        light(innermost?.start ?? 0, innermost?.end ?? 0);
        graph?.select?.(offset);
      },
    };
  },
});
