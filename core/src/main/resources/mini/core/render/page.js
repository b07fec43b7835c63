/** Fills a standalone page: the view, the reason why it stops, and the source that it lights. */
export function showPage(mountView, libraries) {
  const { source, stop, view } = JSON.parse(document.getElementById("data").textContent);
  const pane = document.getElementById("source");
  function highlight(start, end) {
    const mark = document.createElement("mark");
    mark.textContent = source.slice(start, end);
    pane.replaceChildren(source.slice(0, start), mark, source.slice(end));
    pane.scrollTop = mark.offsetTop - pane.clientHeight / 2;
  }
  highlight(0, 0);
  Object.assign(document.getElementById("stop"), { textContent: stop, hidden: stop === null });
  const mounted = mountView(document.getElementById("view"), view, { highlight, ...libraries });
  // In a frame, as beside an editor, the keyboard is someone else's.
  if (window.top === window) mounted?.focus?.();
}
