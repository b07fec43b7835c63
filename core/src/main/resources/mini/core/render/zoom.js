import { button } from "./view.js";

const ZOOM_STEP = 1.25;
const SMALLEST_ZOOM = 0.1;
const LARGEST_ZOOM = 3;

/**
 * Scales the one child of a pane. It follows the pane's width until the user chooses a size. A child that would have to
 * shrink below `smallestAtFirst` starts at that scale instead, and scrolls.
 */
export function createZoom(pane, smallestAtFirst = 0) {
  let scale = 1;
  let isFitting = true;
  let smallest = smallestAtFirst;

  /** The scale at which the child is as wide as the pane, and 1 if it is narrower or nothing is on screen. */
  function fittingScale() {
    const content = pane.firstElementChild;
    content.style.zoom = 1;
    const padding = 2 * Number.parseFloat(getComputedStyle(pane).paddingLeft);
    const fitting = (pane.clientWidth - padding) / content.offsetWidth;
    content.style.zoom = scale;
    return fitting > 0 ? Math.min(1, fitting) : 1;
  }

  function apply() {
    if (isFitting) scale = fittingScale();
    if (scale < smallest) [scale, isFitting] = [smallest, false];
    pane.firstElementChild.style.zoom = scale;
    // Lines and glyphs are rounded to pixels, so they shrink less than the scale says.
    for (let tries = 0; isFitting && tries < 10 && pane.scrollWidth > pane.clientWidth; tries++) {
      scale *= (0.99 * pane.clientWidth) / pane.scrollWidth;
      pane.firstElementChild.style.zoom = scale;
    }
    fitButton.setAttribute("aria-pressed", isFitting);
  }

  function zoomBy(factor) {
    isFitting = false;
    smallest = 0;
    scale = Math.max(Math.min(scale, SMALLEST_ZOOM), Math.min(LARGEST_ZOOM, scale * factor));
    apply();
  }

  function fit() {
    isFitting = true;
    smallest = 0;
    apply();
  }

  const keys = { "-": () => zoomBy(1 / ZOOM_STEP), "+": () => zoomBy(ZOOM_STEP), 0: fit };
  const fitButton = button("Fit", fit);
  let width;
  new ResizeObserver(() => {
    // In the next frame, because scaling resizes the pane again.
    if (width !== pane.clientWidth) requestAnimationFrame(apply);
    width = pane.clientWidth;
  }).observe(pane);
  const buttons = [button("−", keys["-"], "Zoom out"), button("+", keys["+"], "Zoom in"), fitButton];
  return { buttons, keys, apply, fittingScale };
}
