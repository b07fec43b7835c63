import { button, createLegend, element, innermost, onKeys, setEnabled } from "./view.js";
import { createZoom } from "./zoom.js";

const FIRST_NODES = 40;
const MAX_LEVELS = 100; // Browsers cannot lay out much deeper nesting.
const READABLE_SCALE = 0.7;
const LEVELS_BELOW_A_FAULT = 4;
const FAULTS = ["stuck", "cut", "recurs"];
const HELP = "Arrows move. Click or Space folds. Double-click or Enter shows a subtree alone; Escape goes back.";

/** The rows are in breadth-first order. */
function link(rows) {
  const nodes = rows.map(([judgment, rule, status, start, end, count]) => {
    return { judgment, rule, status, start, end, count, parent: null, open: false };
  });
  let next = 1;
  for (const node of nodes) {
    node.premises = nodes.slice(next, next + node.count);
    next += node.count;
    for (const premise of node.premises) premise.parent = node;
  }
  return nodes;
}

/** Shows a derivation in `root`. `page.highlight(start, end)` lights a part of the source. */
export function mount(root, data, page) {
  const nodes = link(data.nodes);
  const fault = nodes.find((node) => FAULTS.includes(node.status));
  let base = nodes[0];
  let current = base;

  const pane = element("div", "tree");
  pane.setAttribute("role", "tree");
  pane.ariaLabel = "Derivation";
  const zoom = createZoom(pane);
  const legend = createLegend(data.legend);

  /** The visible nodes, level by level. */
  function levels() {
    const all = [];
    for (let level = [base]; level.length > 0; level = level.flatMap((node) => (node.open ? node.premises : []))) {
      all.push(level);
    }
    return all;
  }

  function unfoldLevel() {
    for (const node of levels().flat()) node.open = node.count > 0;
  }

  function foldLevel() {
    for (const node of levels().at(-2) ?? []) node.open = false;
    current = base;
    draw();
  }

  /** Unfolds to the depth that was asked for, or else as far as the tree stays readable. */
  function unfoldFirstLevels(depth) {
    const isFree = depth > nodes.length;
    for (let level = 1; level < Math.min(depth, MAX_LEVELS); level++) {
      if (isFree && levels().flat().length >= FIRST_NODES) break;
      unfoldLevel();
    }
    draw();
    while (isFree && levels().length > 2 && zoom.fittingScale() < READABLE_SCALE) foldLevel();
  }

  function build(node, level) {
    const judgment = element("div", "judgment");
    judgment.innerHTML = node.judgment;
    judgment.tabIndex = node === current ? 0 : -1;
    judgment.setAttribute("role", "treeitem");
    judgment.setAttribute("aria-level", level);
    if (node.rule) judgment.setAttribute("aria-description", node.rule);
    if (node.count > 0) judgment.setAttribute("aria-expanded", node.open);
    judgment.onmouseenter = judgment.onfocus = () => page.highlight(node.start, node.end);
    judgment.onclick = (event) => (event.detail === 2 ? showFrom(node) : toggle(node));
    node.element = judgment;

    const rule = element("div", "rule", node.rule);
    rule.ariaHidden = true;
    const premises = element("div", "premises");
    if (node.open) {
      premises.append(...node.premises.map((premise) => build(premise, level + 1)));
    } else if (node.count > 0) {
      const dots = premises.appendChild(element("span", "folded", "⋮"));
      dots.ariaHidden = true;
      dots.onclick = () => toggle(node);
    }
    const box = element("div", `node ${node.status}${FAULTS.includes(node.status) ? " fault" : ""}`);
    box.append(judgment, rule, premises);
    return box;
  }

  function draw() {
    if (levels().length > MAX_LEVELS && current !== base) base = current.parent;
    pane.replaceChildren(build(base, 1));
    setEnabled(toRoot, base !== nodes[0]);
    legend.explainNamesIn(pane);
    zoom.apply();
    pane.scrollTop = pane.scrollHeight;
  }

  /** Only for the user's own actions, as it takes the focus and may scroll the window. */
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
    moveTo(node);
  }

  function showFrom(node) {
    base = current = node;
    if (!node.open) unfoldFirstLevels(Number.POSITIVE_INFINITY);
    draw();
    moveTo(node);
  }

  function showFault() {
    base = current = fault;
    fault.open = fault.count > 0;
    for (let level = 0; level < LEVELS_BELOW_A_FAULT && base.parent; level++) {
      base = base.parent;
      base.open = true;
    }
    draw();
    moveTo(fault);
  }

  function sibling(offset) {
    const siblings = current === base ? [] : current.parent.premises;
    return siblings[siblings.indexOf(current) + offset] ?? current;
  }

  onKeys(pane, {
    ArrowUp() {
      if (current.count > 0 && !current.open) toggle(current);
      moveTo(current.premises[0] ?? current);
    },
    ArrowDown: () => (current !== base ? moveTo(current.parent) : current.parent && showFrom(current.parent)),
    ArrowLeft: () => moveTo(sibling(-1)),
    ArrowRight: () => moveTo(sibling(1)),
    " ": () => toggle(current),
    Enter: () => showFrom(current),
    Escape: () => showFrom(nodes[0]),
    ...zoom.keys,
  });

  const unfold = button("Unfold a level", () => {
    if (levels().length < MAX_LEVELS) unfoldLevel();
    draw();
  });
  const toRoot = button("Back to the root", () => showFrom(nodes[0]));
  const controls = element("div", "controls");
  controls.append(unfold, button("Fold a level", foldLevel), ...zoom.buttons, toRoot);
  if (fault) controls.append(button("Go to where it stops", showFault));
  root.classList.add("mini-view");
  root.replaceChildren(controls, pane, element("p", "help", HELP), legend.box);
  unfoldFirstLevels(data.depth);

  return {
    focus: () => moveTo(current),
    /** Lights the visible judgment about the phrase at an offset in the source. */
    select(offset) {
      const visible = levels().flat();
      const found = innermost(visible, offset);
      for (const node of visible) node.element.classList.toggle("selected", node === found);
    },
  };
}
