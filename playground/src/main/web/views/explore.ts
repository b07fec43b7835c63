import { count, element } from "../dom";
import { curlyModes, isCurly, startingState } from "./fields";
import { section } from "./parts";
import { copyText } from "./tools";
import { defineView, fill } from "./view";

/** The first `rows` of `total` environments. Each maps its variables to the text of their values. */
interface Environments {
  readonly total: number;
  readonly rows: readonly (readonly [name: string, value: string])[][];
  /** As the command line prints it, if all the rows are here. */
  readonly line?: string;
}

interface Outcomes {
  readonly prints: readonly Environments[];
  readonly finals: Environments;
}

function table({ total, rows, line }: Environments): HTMLElement {
  const environments = rows.map((row) => new Map(row));
  const names = [...new Set(rows.flatMap((row) => row.map(([name]) => name)))];
  const header = element("tr", {}, ...names.map((name) => element("th", { scope: "col" }, name)));
  const body = environments.map((row) =>
    element("tr", {}, ...names.map((name) => element("td", {}, row.get(name) ?? "–"))),
  );
  return element(
    "div",
    {},
    names.length > 0 &&
      element("table", { class: "data" }, element("thead", {}, header), element("tbody", {}, ...body)),
    total > rows.length && element("p", { class: "hint" }, `These are the first ${rows.length}.`),
    line !== undefined && element("p", { class: "hint" }, "As JSON: ", element("code", {}, line)),
  );
}

export const explore = defineView<Outcomes>({
  id: "explore",
  tab: "Outcomes",
  appliesTo: isCurly,
  fields: [startingState, ...curlyModes],
  tools: [copyText],
  show: (root, { prints, finals }) =>
    fill(
      root,
      ...prints.map((print, index) =>
        section(`Print ${prints.length > 1 ? index + 1 : ""} · ${count(print.total, "outcome")}`, table(print)),
      ),
      section(`At the end · ${count(finals.total, "state")}`, table(finals)),
    ),
});
