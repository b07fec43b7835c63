import type { Language } from "mini:catalog";
import { button, byId, element } from "../dom";
import { views } from "../views/table";
import type { View } from "../views/view";

/** The row of tabs, and the switch between the views that share one. */
export class Tabs {
  readonly switcher = element("div", { class: "segments", role: "group", "aria-label": "Kind" });
  readonly #list = byId("tabs", HTMLElement);
  readonly #chosen: (view: View) => void;
  #language: Language | undefined;
  #tab: string | undefined;

  constructor(chosen: (view: View) => void) {
    this.#chosen = chosen;
    this.#list.addEventListener("keydown", (event) => this.#move(event));
  }

  show(current: View, language: Language): void {
    const offered = views.filter((view) => view.appliesTo(language));
    if (language !== this.#language) {
      const firsts = offered.filter((view) => offered.find(({ tab }) => tab === view.tab) === view);
      this.#list.replaceChildren(...firsts.map((view) => this.#tabButton(view)));
    }
    for (const tab of this.#list.children) {
      const isCurrent = tab.textContent === current.tab;
      tab.setAttribute("aria-selected", String(isCurrent));
      tab.setAttribute("tabindex", isCurrent ? "0" : "-1");
      if (isCurrent) byId("panel", HTMLElement).setAttribute("aria-labelledby", tab.id);
    }
    const sharing = offered.filter(({ tab }) => tab === current.tab);
    if (current.tab !== this.#tab) {
      const segment = (view: View) => button(view.label ?? view.tab, {}, () => this.#chosen(view));
      this.switcher.replaceChildren(...(sharing.length > 1 ? sharing.map(segment) : []));
    }
    for (const [index, segment] of [...this.switcher.children].entries()) {
      segment.setAttribute("aria-pressed", String(sharing[index] === current));
    }
    this.#language = language;
    this.#tab = current.tab;
  }

  #tabButton(view: View): HTMLElement {
    const choose = () => view.tab !== this.#tab && this.#chosen(view);
    return button(view.tab, { role: "tab", id: `tab-${view.id}`, "aria-controls": "panel" }, choose);
  }

  #move(event: KeyboardEvent): void {
    const tabs = [...this.#list.querySelectorAll("button")];
    const at = tabs.findIndex((tab) => tab.ariaSelected === "true");
    const moves: Record<string, number> = { ArrowLeft: at - 1, ArrowRight: (at + 1) % tabs.length, Home: 0, End: -1 };
    const to = moves[event.key];
    if (to === undefined || event.altKey) return;
    event.preventDefault();
    tabs.at(to)?.focus();
    tabs.at(to)?.click();
  }
}
