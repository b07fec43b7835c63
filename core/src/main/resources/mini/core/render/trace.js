const steps = data.items;
const last = steps.length - 1;
let position = 0;

function variable(name, value, old) {
  const shown = element("code", position > 0 && old !== value ? "changed" : "", name + " ↦ ");
  if (old !== undefined && old !== value) shown.append(element("s", "", old), " ");
  shown.append(value);
  return shown;
}

function show(wanted) {
  position = Math.max(0, Math.min(last, wanted));
  const now = steps[position];
  const before = steps[position - 1];
  byId("before").innerHTML = before?.redex ?? "";
  byId("arrow").textContent = before ? "↓ " + now.rule : "START";
  byId("after").innerHTML = now.result;
  const old = new Map(before?.state);
  byId("state").replaceChildren(...now.state.map(([name, value]) => variable(name, value, old.get(name))));
  byId("position").textContent = `Step ${position} of ${last}`;
  byId("slider").value = position;
  byId("first").disabled = byId("back").disabled = position === 0;
  byId("last").disabled = byId("forward").disabled = position === last;
  highlightSource(before?.start ?? 0, before?.end ?? 0);
  explainNamesIn(byId("step"));
}

const moves = { ArrowLeft: () => position - 1, ArrowRight: () => position + 1, Home: () => 0, End: () => last };
document.onkeydown = event => {
  if (!Object.hasOwn(moves, event.key) || event.altKey) return;
  event.preventDefault();
  show(moves[event.key]());
};
byId("first").onclick = () => show(0);
byId("back").onclick = () => show(position - 1);
byId("forward").onclick = () => show(position + 1);
byId("last").onclick = () => show(last);
byId("slider").max = last;
byId("slider").oninput = event => show(Number(event.target.value));
show(0);
