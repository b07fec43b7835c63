const MAX_LEGEND_ROWS = 500;

export function element(tag, className, text = "") {
  return Object.assign(document.createElement(tag), { className, textContent: text });
}

/** `name` is for a button whose text is only a sign. */
export function button(text, action, name) {
  const made = element("button", "", text);
  made.type = "button";
  made.onclick = () => made.getAttribute("aria-disabled") !== "true" && action();
  if (name) made.ariaLabel = made.title = name;
  return made;
}

/** A button that is really disabled would drop the focus, and with it the keys. */
export function setEnabled(control, isEnabled) {
  control.setAttribute("aria-disabled", !isEnabled);
}

/** Runs `actions[key]` for a key that is pressed inside `target`, and leaves the browser's shortcuts alone. */
export function onKeys(target, actions) {
  target.onkeydown = (event) => {
    if (!Object.hasOwn(actions, event.key) || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    actions[event.key]();
  };
}

/** Of the things with a `start` and an `end`, the first of the shortest that hold the offset. */
export function innermost(things, offset) {
  return things
    .filter(({ start, end }) => start <= offset && offset <= end && start < end)
    .reduce((best, next) => (best && best.end - best.start <= next.end - next.start ? best : next), undefined);
}

/** A long run has a long legend, so only the names in view are explained, with those that they mention. */
export function createLegend(entries) {
  const meanings = new Map(entries);
  const ranks = new Map(entries.map(([name], rank) => [name, rank]));
  const box = element("div", "legend");
  box.tabIndex = 0;
  const table = box.appendChild(document.createElement("table"));
  table.createCaption().textContent = "where";
  const body = table.createTBody();

  function explainNamesIn(view) {
    const names = new Set();
    const collect = (parent) => {
      for (const name of parent.querySelectorAll("var")) names.add(name.outerHTML);
    };
    collect(view);
    const rows = [];
    for (const name of names) {
      if (rows.length === MAX_LEGEND_ROWS) break;
      const row = document.createElement("tr");
      row.innerHTML = `<th scope="row">${name} =</th><td>${meanings.get(name)}</td>`;
      rows.push({ row, rank: ranks.get(name) });
      collect(row);
    }
    body.replaceChildren(...rows.sort((a, b) => a.rank - b.rank).map(({ row }) => row));
    box.hidden = names.size === 0;
  }
  return { box, explainNamesIn };
}
