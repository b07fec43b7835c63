import { byId } from "../dom";
import { withStorage } from "../work/memory";

const KEY = "mini.playground.theme";

/** The page follows the system, until the user picks the other theme. */
export function enableThemeSwitch(): void {
  const { dataset } = document.documentElement;
  const systemIsDark = matchMedia("(prefers-color-scheme: dark)");
  const ofSystem = () => (systemIsDark.matches ? "dark" : "light");
  let chosen = withStorage(() => localStorage.getItem(KEY)) || undefined;
  const apply = () => {
    dataset.theme = chosen ?? ofSystem();
  };
  apply();
  systemIsDark.addEventListener("change", apply);
  byId("theme", HTMLElement).addEventListener("click", () => {
    const other = dataset.theme === "dark" ? "light" : "dark";
    chosen = other === ofSystem() ? undefined : other;
    withStorage(() => localStorage.setItem(KEY, chosen ?? ""));
    apply();
  });
}
