/** The views of `--format html`, from the core's resources. The core writes their data, and only they read it. */
declare module "mini-render/*.js" {
  export type Data = { readonly writtenByTheCore: unique symbol };
  export function mount(
    root: HTMLElement,
    data: Data,
    page: { highlight(start: number, end: number): void; dagre?: object },
  ): { select?(offset: number): void; light?(span: { start: number; end: number }): void };
}

declare module "mini-render/zoom.js" {
  /** Scales the pane's one child. */
  export function createZoom(pane: HTMLElement, smallestAtFirst?: number): { buttons: HTMLElement[]; apply(): void };
}
