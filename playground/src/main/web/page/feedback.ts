import { button, byId, element, prose } from "../dom";

const TOAST_MILLISECONDS = 3500;
let toastTimer: number | undefined;

/** A passing remark. */
export function toast(message: string): void {
  const box = byId("toast", HTMLElement);
  box.replaceChildren(element("p", {}, ...prose(message)));
  clearTimeout(toastTimer);
  toastTimer = window.setTimeout(() => box.replaceChildren(), TOAST_MILLISECONDS);
}

/** A message that stays until it is dismissed. */
export function notice(message: string, ...more: Node[]): void {
  const dismiss = button("Dismiss", { class: "quiet" }, clearNotice);
  byId("notice", HTMLElement).replaceChildren(element("p", {}, ...prose(message)), ...more, dismiss);
}

export function clearNotice(): void {
  byId("notice", HTMLElement).replaceChildren();
}

/** A browser may refuse the clipboard, as it does in a frame. The text is then offered to be copied by hand. */
export async function copy(text: string, confirmation: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    toast(confirmation);
  } catch {
    const box = element("textarea", { readonly: "", rows: "2", "aria-label": "The text to copy" }, text);
    notice("This browser keeps the clipboard to itself. Copy from here:", box);
    box.select();
  }
}
