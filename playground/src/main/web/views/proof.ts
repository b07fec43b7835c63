// What the two views of the Proof tab share.
import "./proof.css";
import type { Language } from "mini:catalog";
import { element } from "../dom";
import type { Field } from "./fields";
import { section } from "./parts";

export interface OutlineRow {
  readonly indent: number;
  readonly text: string;
  readonly isAssertion: boolean;
}

export const hasProofs = ({ id }: Language) => id === "simp" || id === "miniimp";

function assertion(name: string, label: string): Field {
  return { name, label, kind: "text", placeholder: "the program’s own", width: 30, startsProgram: true };
}

export const precondition = assertion("pre", "Precondition");
export const postcondition = assertion("post", "Postcondition");

export function outline(heading: string, rows: readonly OutlineRow[]): HTMLElement {
  const listing = element("pre", { class: "listing outline" });
  for (const { indent, text, isAssertion } of rows) {
    listing.append(
      element("span", { class: isAssertion ? "assertion" : "", style: `--indent: ${indent}` }, `${text}\n`),
    );
  }
  return section(heading, listing);
}
