const FIRST_NODES = 40;
const MAX_LEVELS = 100; // Browsers cannot lay out much deeper nesting.

const nodes = data.items.nodes.map(([judgment, rule, status, start, end, count]) =>
  ({ judgment, rule, status, start, end, count, parent: null, open: false }));
let next = 1;
for (const node of nodes) {
  node.premises = nodes.slice(next, next += node.count);
  node.premises.forEach(premise => premise.parent = node);
}
let root = nodes[0];
let current = root;

/** The visible nodes, level by level. */
function levels() {
  const all = [];
  for (let level = [root]; level.length > 0; level = level.flatMap(node => node.open ? node.premises : [])) all.push(level);
  return all;
}

function unfoldLevel() {
  levels().flat().forEach(node => node.open = node.count > 0);
}

function foldLevel() {
  levels().at(-2)?.forEach(node => node.open = false);
  current = root;
  draw();
}

/** Unfolds to the depth that was asked for, or else as far as the window is wide. */
function unfoldFirstLevels(depth) {
  const fits = depth > nodes.length;
  for (let level = 1; level < Math.min(depth, MAX_LEVELS); level++) {
    if (fits && levels().flat().length >= FIRST_NODES) break;
    unfoldLevel();
  }
  draw();
  while (fits && levels().length > 3 && byId("view").scrollWidth > byId("view").clientWidth) foldLevel();
}

function build(node, level) {
  const premises = element("div", "premises");
  premises.setAttribute("role", "group");
  if (node.open) {
    premises.append(...node.premises.map(premise => build(premise, level + 1)));
  } else if (node.count > 0) {
    premises.appendChild(element("span", "folded", "⋮")).onclick = () => toggle(node);
  }
  const judgment = node.element = element("div", "judgment");
  judgment.innerHTML = node.judgment;
  judgment.tabIndex = node === current ? 0 : -1;
  judgment.setAttribute("role", "treeitem");
  judgment.setAttribute("aria-level", level);
  if (node.count > 0) judgment.setAttribute("aria-expanded", node.open);
  judgment.onmouseenter = judgment.onfocus = () => highlightSource(node.start, node.end);
  judgment.onclick = event => event.detail === 2 ? showFrom(node) : toggle(node);
  const box = element("div", "node " + node.status);
  box.append(premises, element("div", "rule", node.rule), judgment);
  return box;
}

function draw() {
  if (levels().length > MAX_LEVELS && current !== root) root = current.parent;
  byId("view").replaceChildren(build(root, 1));
  byId("whole").disabled = root === nodes[0];
  explainNamesIn(byId("view"));
  moveTo(current);
}

function moveTo(node) {
  current.element.tabIndex = -1;
  current = node;
  node.element.tabIndex = 0;
  node.element.focus({ preventScroll: true });
  node.element.scrollIntoView({ block: "nearest", inline: "center" });
}

function toggle(node) {
  node.open = !node.open && node.count > 0;
  current = node;
  draw();
}

function showFrom(node) {
  root = current = node;
  if (!node.open) unfoldFirstLevels(Infinity);
  draw();
}

function sibling(offset) {
  return (current !== root && current.parent.premises[current.parent.premises.indexOf(current) + offset]) || current;
}

const keys = {
  ArrowUp() {
    if (current.count > 0 && !current.open) toggle(current);
    moveTo(current.premises[0] ?? current);
  },
  ArrowDown: () => current !== root ? moveTo(current.parent) : current.parent && showFrom(current.parent),
  ArrowLeft: () => moveTo(sibling(-1)),
  ArrowRight: () => moveTo(sibling(1)),
  " ": () => toggle(current),
  Enter: () => showFrom(current),
  Escape: () => showFrom(nodes[0]),
};
byId("view").onkeydown = event => {
  if (!Object.hasOwn(keys, event.key)) return;
  event.preventDefault();
  keys[event.key]();
};

byId("more").onclick = () => {
  if (levels().length < MAX_LEVELS) unfoldLevel();
  draw();
};
byId("less").onclick = foldLevel;
byId("whole").onclick = keys.Escape;

const fault = nodes.find(node => node.status === "stuck" || node.status === "cut");
byId("fault").hidden = !fault;
byId("fault").onclick = () => {
  root = current = fault;
  fault.open = fault.count > 0;
  for (let level = 0; level < 4 && root.parent; level++) (root = root.parent).open = true;
  draw();
};

unfoldFirstLevels(data.items.depth);
