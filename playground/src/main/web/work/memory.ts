import { viewNamed } from "../views/table";
import { fragmentOf } from "./link";
import { languageNamed, type Work } from "./work";

const KEY = "mini.playground.work";
const ADDRESS_DELAY_MILLISECONDS = 400;
const LONGEST_ADDRESS = 100_000;

/** A page in a frame keeps the teacher's link, and leaves alone what the student has in the playground proper. */
export const isEmbedded = window.self !== window.top;

let addressTimer: number | undefined;

/**
 * Keeps the work in three places: the address, to be copied or bookmarked; the tab's storage under that address, since
 * browsers limit how often an address may change; and the browser's storage, for the next visit.
 */
export function remember(work: Work): void {
  const stored = JSON.stringify({ ...work, language: work.language.id, view: work.view.id });
  withStorage(() => sessionStorage.setItem(KEY + location.hash, stored));
  if (isEmbedded) return;
  withStorage(() => localStorage.setItem(KEY, stored));
  clearTimeout(addressTimer);
  const before = location.hash;
  addressTimer = window.setTimeout(() => {
    if (location.hash !== before) return;
    const fragment = fragmentOf(work);
    history.replaceState(null, "", fragment.length <= LONGEST_ADDRESS ? fragment : "#");
    withStorage(() => {
      sessionStorage.removeItem(KEY + before);
      sessionStorage.setItem(KEY + location.hash, stored);
    });
  }, ADDRESS_DELAY_MILLISECONDS);
}

/** What was last done at this address. */
export function recall(): Work | undefined {
  return withStorage(() => {
    const stored = sessionStorage.getItem(KEY + location.hash) ?? (location.hash ? null : localStorage.getItem(KEY));
    return stored === null ? undefined : parse(JSON.parse(stored));
  });
}

function parse(stored: Record<string, unknown>): Work | undefined {
  const text = (value: unknown) => (typeof value === "string" ? value : "");
  const language = languageNamed(text(stored.language));
  const view = viewNamed(text(stored.view));
  if (!language || !view?.appliesTo(language)) return undefined;
  return {
    language,
    view,
    program: text(stored.program),
    derivation: text(stored.derivation),
    exercise: text(stored.exercise),
    rules: text(stored.rules),
    settings: Object.fromEntries(Object.entries(stored.settings ?? {}).map(([name, value]) => [name, text(value)])),
  };
}

/** Storage may be forbidden or full. The page works without it, and the address still holds the text. */
export function withStorage<Value>(action: () => Value): Value | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
