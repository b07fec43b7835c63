import { byId } from "../dom";

const NARROWEST = 20;
const WIDEST = 75;
const KEY_STEP = 4;

/** Lets the pointer and the arrow keys share the width between the editor and the view. */
export function enableSplitter(): void {
  const splitter = byId("splitter", HTMLElement);
  const resize = (percent: number) => {
    const width = Math.round(Math.max(NARROWEST, Math.min(WIDEST, percent)));
    splitter.setAttribute("aria-valuenow", String(width));
    document.body.style.setProperty("--editor-width", `${width}%`);
  };
  splitter.addEventListener("pointerdown", (event) => {
    event.preventDefault();
    splitter.setPointerCapture(event.pointerId);
  });
  splitter.addEventListener("pointermove", (event) => {
    if (splitter.hasPointerCapture(event.pointerId)) resize((100 * event.clientX) / innerWidth);
  });
  splitter.addEventListener("keydown", ({ key }) => {
    const step = key === "ArrowLeft" ? -KEY_STEP : key === "ArrowRight" ? KEY_STEP : 0;
    if (step !== 0)
      resize(Number.parseFloat(getComputedStyle(document.body).getPropertyValue("--editor-width")) + step);
  });
}
