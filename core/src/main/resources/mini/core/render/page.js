"use strict";
const byId = id => document.getElementById(id);
const data = JSON.parse(byId("data").textContent);

function element(tag, className, text) {
  const made = document.createElement(tag);
  made.className = className;
  made.textContent = text ?? "";
  return made;
}

function highlightSource(start, end) {
  const mark = element("mark", "", data.source.slice(start, end));
  byId("source").replaceChildren(data.source.slice(0, start), mark, data.source.slice(end));
  const pane = byId("source").parentElement;
  pane.scrollTop = mark.offsetTop - pane.clientHeight / 2;
}

// A long run has a long legend, so only the names in view are explained, with those that they mention.
const meanings = new Map(data.legend);
function explainNamesIn(view) {
  const names = new Set();
  const collect = parent => parent.querySelectorAll("var").forEach(name => names.add(name.outerHTML));
  collect(view);
  byId("legend").replaceChildren();
  for (const name of names) {
    if (byId("legend").rows.length === 500) break;
    const row = byId("legend").insertRow();
    row.innerHTML = `<td>${name}</td><td>=</td><td>${meanings.get(name)}</td>`;
    collect(row);
  }
  const byName = (a, b) => a.cells[0].textContent.localeCompare(b.cells[0].textContent, "en", { numeric: true });
  byId("legend").append(...[...byId("legend").rows].sort(byName));
  byId("where").hidden = names.size === 0;
}

highlightSource(0, 0);
byId("stop").textContent = data.stop;
byId("stop").hidden = data.stop === null;
