import "./parse.css";
import { element } from "../dom";
import type { Span } from "../engine/protocol";
import { copyDot, copyText } from "./tools";
import { defineView, type Page } from "./view";

interface SyntaxNode extends Span {
  readonly kind: string;
  readonly text?: string;
  readonly children: readonly SyntaxNode[];
}

/** The rest is built when it is unfolded, so that a huge tree costs no more than a small one. */
const FIRST_NODES = 400;
const FIRST_LEVELS = 24;

export const parse = defineView<SyntaxNode>({
  id: "parse",
  tab: "Syntax",
  appliesTo: () => true,
  tools: [copyDot, copyText],
  show(root, tree, page) {
    const labels = new Map<SyntaxNode, HTMLElement>();
    root.append(element("div", { class: "syntax" }, branch(tree, 1, labels, page)));
    root.addEventListener("mouseleave", () => page.highlight(0, 0));
    return {
      select(offset) {
        root.querySelector(".selected")?.classList.remove("selected");
        const around = [...labels].findLast(([{ start, end }]) => start <= offset && offset <= end);
        around?.[1].classList.add("selected");
      },
    };
  },
});

function branch(node: SyntaxNode, level: number, labels: Map<SyntaxNode, HTMLElement>, page: Page): HTMLElement {
  const isLeaf = node.children.length === 0;
  const text = node.text !== undefined && element("code", {}, node.text);
  const label = element(isLeaf ? "div" : "summary", { class: "label" }, node.kind, " ", text, " ");
  label.onmouseenter = label.onfocus = () => page.highlight(node.start, node.end);
  labels.set(node, label);
  if (isLeaf) return label;

  const details = element("details", {}, label);
  const unfold = (childLevel: number) => {
    const items = element("ul");
    for (const child of node.children) items.append(element("li", {}, branch(child, childLevel, labels, page)));
    details.append(items);
  };
  details.open = level < FIRST_LEVELS && labels.size + node.children.length < FIRST_NODES;
  if (details.open) unfold(level + 1);
  else details.addEventListener("toggle", () => unfold(1), { once: true });
  return details;
}
