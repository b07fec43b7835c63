import { button, createLegend, element, innermost, onKeys, setEnabled } from "./view.js";

const EARLIER_STEPS = 12;

function variable(name, value, old, isStart) {
  const shown = element("code", !isStart && old !== value ? "changed" : "", `${name} ↦ `);
  if (old !== undefined && old !== value) shown.append(element("s", "", old), " ");
  shown.append(value);
  return shown;
}

/** Shows a trace in `root`, a step at a time. `page.highlight(start, end)` lights a part of the source. */
export function mount(root, data, page) {
  const { steps } = data;
  const last = steps.length - 1;
  let position = 0;

  const [before, arrow, after, state] = ["before", "arrow", "after", "state"].map((name) => element("div", name));
  const step = element("div", "step");
  step.setAttribute("aria-live", "polite");
  step.append(before, arrow, after, state);
  const history = element("table", "history");
  const legend = createLegend(data.legend);
  const counter = element("span", "position");
  const slider = Object.assign(document.createElement("input"), { type: "range", min: 0, max: last });
  slider.ariaLabel = "Step";
  slider.oninput = () => go(Number(slider.value));

  function historyRow(index) {
    const { rule, result, state } = steps[index];
    const row = element("tr", index === position ? "current" : "");
    const [program, variables] = [element("td", "program"), element("td", "variables")];
    program.innerHTML = result;
    variables.append(element("code", "", state.map(([name, value]) => `${name} ↦ ${value}`).join(", ")));
    row.append(element("td", "number", index), element("td", "by", rule ?? "START"), program, variables);
    row.onclick = () => go(index);
    return row;
  }

  /** The steps that led here, as on a blackboard. Those to come stay out of sight, to be predicted. */
  function showHistory() {
    const first = Math.max(0, position - EARLIER_STEPS);
    const rows = position === 0 ? [] : steps.slice(first, position + 1).map((_, offset) => historyRow(first + offset));
    history.replaceChildren(element("caption", "", "so far"), ...rows);
    history.hidden = position === 0;
  }

  function show(wanted) {
    position = Math.max(0, Math.min(last, wanted));
    const now = steps[position];
    const previous = steps[position - 1];
    before.innerHTML = previous?.redex ?? "";
    arrow.textContent = previous ? `↓ ${now.rule}` : "START";
    after.innerHTML = now.result;
    after.classList.toggle("start", !previous);
    const old = new Map(previous?.state);
    state.replaceChildren(...now.state.map(([name, value]) => variable(name, value, old.get(name), !previous)));
    counter.textContent = `Step ${position} of ${last}`;
    slider.value = position;
    for (const control of backwards) setEnabled(control, position > 0);
    for (const control of forwards) setEnabled(control, position < last);
    showHistory();
    legend.explainNamesIn(stepper);
  }

  function go(wanted) {
    show(wanted);
    const { start, end } = steps[Math.max(0, position - 1)];
    page.highlight(start, end);
  }

  const moves = {
    Home: () => go(0),
    ArrowLeft: () => go(position - 1),
    ArrowRight: () => go(position + 1),
    End: () => go(last),
  };
  const backwards = [button("First", moves.Home), button("← Back", moves.ArrowLeft)];
  const forwards = [button("Forward →", moves.ArrowRight), button("Last", moves.End)];
  const controls = element("div", "controls");
  controls.append(...backwards, ...forwards, slider, counter);
  const stepper = element("div", "stepper");
  stepper.tabIndex = -1;
  stepper.append(controls, step, history);
  onKeys(stepper, moves);
  root.classList.add("mini-view");
  root.replaceChildren(stepper, element("p", "help", "The arrow keys, Home and End work too."), legend.box);
  show(0);

  return {
    focus: () => forwards[0].focus({ preventScroll: true }),
    /** Shows the first step that rewrites the phrase at an offset in the source. */
    select(offset) {
      const found = innermost(steps, offset);
      if (found) show(steps.indexOf(found) + 1);
    },
  };
}
