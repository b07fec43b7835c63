import { element } from "../dom";
import type { Field } from "../views/fields";

type Control = HTMLInputElement | HTMLSelectElement;

/** A row of fields. It is rebuilt only when the fields change, so that the one being typed in keeps its focus. */
export class Form {
  readonly #root: HTMLElement;
  readonly #changed: (name: string, value: string) => void;
  #controls = new Map<Field, Control>();

  constructor(root: HTMLElement, changed: (name: string, value: string) => void) {
    this.#root = root;
    this.#changed = changed;
  }

  show(fields: readonly Field[], settings: Readonly<Record<string, string>>): void {
    if (fields.length !== this.#controls.size || !fields.every((field) => this.#controls.has(field))) {
      this.#controls = new Map(fields.map((field) => [field, this.#control(field)]));
      this.#root.replaceChildren(
        ...[...this.#controls].map(([{ kind, label }, control]) =>
          element("label", { class: kind }, element("span", {}, label), control),
        ),
      );
    }
    for (const [field, control] of this.#controls) {
      const value = settings[field.name] ?? "";
      if (field.kind === "switch" && control instanceof HTMLInputElement) control.checked = isOn(value);
      else if (control.value !== value) control.value = value;
      if (control instanceof HTMLSelectElement && control.selectedIndex < 0) control.selectedIndex = 0;
    }
  }

  #control(field: Field): Control {
    const control = controlFor(field);
    control.name = field.name;
    control.addEventListener("input", () => {
      const isSwitch = field.kind === "switch" && control instanceof HTMLInputElement;
      this.#changed(field.name, isSwitch ? (control.checked ? "true" : "") : control.value);
    });
    return control;
  }
}

function isOn(value: string): boolean {
  return value !== "" && value !== "false" && value !== "0";
}

function controlFor(field: Field): Control {
  switch (field.kind) {
    case "choice":
      return element("select", {}, ...field.choices.map(([value, label]) => element("option", { value }, label)));
    case "switch":
      return element("input", { type: "checkbox" });
    case "text":
      return element("input", {
        type: "text",
        placeholder: field.placeholder,
        style: `--characters: ${field.width}`,
        autocomplete: "off",
        autocapitalize: "off",
        spellcheck: "false",
      });
  }
}
