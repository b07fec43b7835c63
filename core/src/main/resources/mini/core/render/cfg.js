import { button, element, innermost, onKeys, setEnabled } from "./view.js";
import { createZoom } from "./zoom.js";

const MAX_BLOCKS = 1000; // The layout takes seconds beyond this.
const LINE = 19; // As in cfg.css.
const PADDING = 9;
const MARGIN = 12;
const WIDEST_LINE = 60;
const WIDEST_SET = 44;
const SETS = { defined: "what is defined", live: "what is live", reaching: "the definitions that reach there" };
const GRAPH_HELP = "Point at a statement to see its source. ↑ and ↓ move between blocks.";

function svg(tag, attributes) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  return made;
}

/** A set in lines that are short enough for a block. */
function setLines(members) {
  const lines = ["{"];
  members.forEach((member, index) => {
    if (index > 0 && lines.at(-1).length + member.length > WIDEST_SET) lines.push(" ");
    lines[lines.length - 1] += index < members.length - 1 ? `${member}, ` : member;
  });
  lines[lines.length - 1] += "}";
  return lines;
}

/** A block has room for its largest sets, so that the picture holds still from round to round. */
function createNode(block, data, history) {
  const role = ["entry", "exit"].filter((end) => data[end] === block.id).join(", ");
  const heading = role ? `${block.id} (${role})` : block.id;
  const box = element("div", "block");
  box.tabIndex = -1;
  box.setAttribute("role", "group");
  box.ariaLabel = block.successors.length > 0 ? `${heading}, leads to ${block.successors.join(" or ")}` : heading;
  const rows = block.statements.map((statement) => ({
    ...statement,
    row: element("div", "statement", statement.text),
  }));
  for (const { row, text } of rows) if (text.length > WIDEST_LINE) row.title = text;
  const node = { block, box, rows, history, sets: {}, lines: [heading, ...rows.map(({ text }) => text)] };
  node.lineCount = node.lines.length;
  for (const side of data.analysis ? ["before", "after"] : []) {
    const versions = history.map((sets) => setLines(sets[side]));
    const count = Math.max(...versions.map((lines) => lines.length));
    node.sets[side] = element("div", `set ${side}`);
    node.sets[side].style.height = `${count * LINE}px`;
    node.lineCount += count;
    node.lines.push(...versions.flat());
  }
  const parts = [element("div", "heading", heading), node.sets.before, ...rows.map(({ row }) => row), node.sets.after];
  box.append(...parts.filter(Boolean));
  return node;
}

function layOut(dagre, nodes, font) {
  const ruler = Object.assign(document.createElement("canvas").getContext("2d"), { font });
  const graph = new dagre.graphlib.Graph({ multigraph: true });
  graph.setGraph({ nodesep: 36, ranksep: 34, edgesep: 24, marginx: MARGIN, marginy: 6 });
  for (const { block, lines, lineCount } of nodes) {
    const widest = lines.reduce(
      (most, line) => Math.max(most, ruler.measureText(line.slice(0, WIDEST_LINE)).width),
      40,
    );
    graph.setNode(block.id, { width: Math.ceil(widest) + 2 * PADDING + 4, height: lineCount * LINE + 2 });
  }
  const blocks = nodes.map(({ block }) => block);
  const place = new Map(blocks.map(({ id }, index) => [id, index]));
  const edges = blocks.flatMap(({ id, successors }) =>
    successors.map((to, index) => ({
      from: id,
      to,
      isBack: place.get(to) <= place.get(id),
      ...(successors.length === 2 && {
        text: `${index === 0}`,
        width: 30,
        height: 12,
        labelpos: index === 0 ? "l" : "r",
      }),
    })),
  );
  // Left to right in the order given: a loop's way back, true, false. In a structured program these never cross.
  edges.sort((a, b) => b.isBack - a.isBack);
  edges.forEach((edge, index) => {
    const [upper, lower] = edge.isBack ? [edge.to, edge.from] : [edge.from, edge.to];
    graph.setEdge(upper, lower, { ...edge, labeloffset: 4 }, `${index}`);
    // An edge that is not drawn keeps what follows a loop below its body.
    const after = blocks[place.get(edge.to)].successors[1];
    if (edge.isBack && place.get(after) > place.get(edge.from)) graph.setEdge(edge.from, after, { isHidden: true });
  });
  dagre.layout(graph, { disableOptimalOrderHeuristic: true });
  return graph;
}

/** A curve along the points, its head, and its label. */
function drawEdge({ points: downwards, isBack, isHidden, text, x, y }) {
  if (isHidden) return [];
  const points = isBack ? downwards.toReversed() : downwards;
  const [from, to] = points.slice(-2);
  const bends = points.slice(1, -1).map((point, index) => {
    const next = points[index + 2];
    return `Q${point.x},${point.y} ${(point.x + next.x) / 2},${(point.y + next.y) / 2}`;
  });
  const angle = (Math.atan2(to.y - from.y, to.x - from.x) * 180) / Math.PI;
  const parts = [
    svg("path", { class: "edge", d: `M${points[0].x},${points[0].y} ${bends.join(" ")} L${to.x},${to.y}` }),
    svg("path", { class: "head", d: "M0,0 L-9,-4 L-9,4 Z", transform: `translate(${to.x},${to.y}) rotate(${angle})` }),
  ];
  if (text) parts.push(Object.assign(svg("text", { x, y }), { textContent: text }));
  return parts;
}

function draw(graph, nodes) {
  // The size that dagre gives leaves out the bends of edges.
  const bends = graph.edges().flatMap((edge) => graph.edge(edge).points);
  const left = bends.reduce((least, { x }) => Math.min(least, x - MARGIN), 0);
  const width = bends.reduce((most, { x }) => Math.max(most, x + MARGIN), graph.graph().width) - left;
  const { height } = graph.graph();
  const edges = svg("svg", { width, height, viewBox: `${left} 0 ${width} ${height}`, "aria-hidden": "true" });
  edges.append(...graph.edges().flatMap((edge) => drawEdge(graph.edge(edge))));
  for (const { block, box } of nodes) {
    const { x, y, width, height } = graph.node(block.id);
    box.style.cssText = `left:${x - width / 2 - left}px;top:${y - height / 2}px;width:${width}px;height:${height}px`;
  }
  const picture = element("div", "picture");
  picture.append(edges, ...nodes.map(({ box }) => box));
  return picture;
}

/** The buttons that go through the rounds of the analysis. It starts at the fixed point. */
function createRounds(nodes, data) {
  const last = (data.rounds?.length ?? 1) - 1;
  const caption = element("span", "position");
  caption.setAttribute("aria-live", "polite");
  let round = last;

  function show(wanted) {
    round = Math.max(0, Math.min(last, wanted));
    for (const { sets, history } of nodes) {
      for (const [side, shown] of Object.entries(sets)) {
        const [old, now] = [Math.max(0, round - 1), round].map((index) => setLines(history[index][side]).join("\n"));
        shown.textContent = now;
        shown.classList.toggle("changed", old !== now);
      }
    }
    const name = round === last ? `Round ${round} changes nothing` : round === 0 ? "Start" : `Round ${round}`;
    caption.textContent = name;
    for (const control of controls.slice(0, 2)) setEnabled(control, round > 0);
    setEnabled(controls[2], round < last);
  }

  const keys = { Home: () => show(0), ArrowLeft: () => show(round - 1), ArrowRight: () => show(round + 1) };
  const controls = [button("Start", keys.Home), button("← Round", keys.ArrowLeft), button("Round →", keys.ArrowRight)];
  show(last);
  return data.rounds ? { controls: [...controls, caption], keys } : { controls: [], keys: {} };
}

/** Draws a graph in `root`. `page.dagre` lays it out, and `page.highlight(start, end)` lights a part of the source. */
export function mount(root, data, page) {
  root.classList.add("mini-view");
  if (data.blocks.length > MAX_BLOCKS) {
    root.replaceChildren(element("p", "help", `The graph has ${data.blocks.length} blocks, too many to draw.`));
    return {};
  }
  const nodes = data.blocks.map((block, index) =>
    createNode(block, data, data.rounds?.map((round) => round[index]) ?? [block]),
  );
  const rows = nodes.flatMap((node) => node.rows);
  const font = `13px ${getComputedStyle(root).getPropertyValue("--mono") || "monospace"}`;
  const pane = element("div", "cfg");
  pane.tabIndex = 0;
  pane.setAttribute("role", "group");
  pane.ariaLabel = "Control-flow graph";
  pane.append(draw(layOut(page.dagre, nodes, font), nodes));

  /** Lights everything that comes from inside a part of the source. */
  function light({ start, end }) {
    for (const other of rows) other.row.classList.toggle("lit", start <= other.start && other.end <= end);
  }
  function point(thing) {
    light(thing);
    if (thing.start !== undefined) page.highlight(thing.start, thing.end);
  }
  let current = -1;
  for (const each of rows) each.row.onpointerenter = () => point(each);
  nodes.forEach((node, index) => {
    node.box.onfocus = () => {
      current = index;
      if (node.box.matches(":focus-visible")) point(node.block);
    };
  });

  const zoom = createZoom(pane);
  const rounds = createRounds(nodes, data);
  const controls = element("div", "controls");
  controls.append(...zoom.buttons, ...rounds.controls);
  const view = element("div", "graph");
  view.append(controls, pane);
  const move = (step) => () => nodes[current + step]?.box.focus();
  onKeys(view, { ArrowUp: move(-1), ArrowDown: move(1), ...rounds.keys, ...zoom.keys });
  const sets = data.analysis ? ` Above and below the statements: ${SETS[data.analysis]}.` : "";
  const order = data.order ? ` Each round goes in the order ${data.order.join(" ")}.` : "";
  root.replaceChildren(view, element("p", "help", GRAPH_HELP + sets + order));
  zoom.apply();

  return {
    light,
    /** Lights what stands for the phrase at an offset in the source. */
    select(offset) {
      const found = innermost(rows, offset);
      light(found ?? {});
      if (!found) return;
      const [inner, outer] = [found.row, pane].map((it) => it.getBoundingClientRect());
      if (inner.top < outer.top || inner.bottom > outer.bottom)
        pane.scrollTop += inner.top - outer.top - outer.height / 2;
    },
  };
}
