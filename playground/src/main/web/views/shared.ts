// The very views that `--format html` writes.
import "mini-render/view.css";
import "mini-render/tree.css";
import "mini-render/trace.css";
import "mini-render/cfg.css";
import "./shared.css";
import { type Data, mount as mountGraph } from "mini-render/cfg.js";
import { count, element } from "../dom";
import type { Page } from "./view";

export { type Data as TraceData, mount as showTrace } from "mini-render/trace.js";
export { type Data as TreeData, mount as showTree } from "mini-render/tree.js";
export type GraphData = Data & { readonly blocks: readonly unknown[] };

/** The script of the compiler's bundle defines it, so it is there before any graph is. */
declare const dagre: object;

/** The layout runs on the page's own thread, at every edit. */
const MOST_BLOCKS = 150;

export function showGraph(root: HTMLElement, data: GraphData, { highlight }: Pick<Page, "highlight">) {
  if (data.blocks.length <= MOST_BLOCKS) return mountGraph(root, data, { highlight, dagre });
  const message = `The graph has ${count(data.blocks.length, "block")}, and the playground draws up to ${MOST_BLOCKS}.`;
  root.append(element("p", { class: "problem limit" }, message));
  return undefined;
}
