// The very views that `--format html` writes.
import "mini-render/view.css";
import "mini-render/tree.css";
import "mini-render/trace.css";
import "mini-render/cfg.css";
import "./shared.css";
import * as dagre from "@dagrejs/dagre";
import { type Data as GraphData, mount as mountGraph } from "mini-render/cfg.js";
import type { Page } from "./view";

export { type Data as TraceData, mount as showTrace } from "mini-render/trace.js";
export { type Data as TreeData, mount as showTree } from "mini-render/tree.js";
export type { GraphData };

export function showGraph(root: HTMLElement, data: GraphData, { highlight }: Pick<Page, "highlight">) {
  return mountGraph(root, data, { highlight, dagre });
}
