// Steps through the parser's trace. Each step says what is on top of the stacks before it.

const MAX_STEPS = 10000;
const MAX_ENTRIES = 40;
const slider = document.getElementById("step");
let steps = [];

// Builds the stack of each step, as a linked list of trees. The steps share their common entries.
function loadTrace(text) {
  steps = JSON.parse(trace(text, MAX_STEPS));
  let stack = null;
  for (const [index, step] of steps.entries()) {
    const children = [];
    for (let left = steps[index - 1]?.popped; left > 0; left--, stack = stack.below) children.unshift(stack);
    const [start, end] = step.span;
    const label = children.length > 0 || start >= end ? step.symbol : text.slice(start, Math.min(end, start + 20));
    stack = { symbol: step.symbol, state: step.state, value: step.value, span: step.span, label, children, below: stack };
    step.stack = stack;
  }
  slider.max = steps.length - 1;
  showStep();
}

function showStep() {
  const step = steps[slider.valueAsNumber];
  const entries = [];
  for (let entry = step.stack; entry && entries.length < MAX_ENTRIES; entry = entry.below) entries.push(entry);
  const cut = !["accept", "error"].includes(steps.at(-1).action);
  document.getElementById("count").textContent = `${slider.valueAsNumber + 1} of ${cut ? "the first " : ""}${steps.length}`;

  document.getElementById("action").replaceChildren(
    `In state ${step.state}, with `,
    element("code", step.next),
    " next: ",
    element("b", `${step.action} `, step.action),
    element("code", step.detail),
    element("small", ""),
  );
  if (step.conflict) document.querySelector("#action small").append(...withCode(`It could both shift and reduce, but ${step.conflict}.`));
  const rows = entries.map(({ state, symbol, value }, index) => {
    const row = element("tr", "", index < step.popped ? "exact" : "");
    row.append(element("td", state), element("td", symbol), element("td", value));
    return row;
  });
  if (entries.at(-1).below) rows.push(element("tr", "…"));
  document.querySelector("#stacks tbody").replaceChildren(...rows);

  const chosen = step.action === "shift" ? `• ${step.next.replace(/^(\w+)\(.*/, "$1")}` : `${step.detail} •`;
  const listed = JSON.parse(items(step.state)).map((item) =>
    element("div", item, (step.action === "shift" ? `${item} `.includes(`${chosen} `) : item === chosen) ? "exact" : ""),
  );
  document.querySelector("#items h2").textContent = `Items of state ${step.state}`;
  document.querySelector("#items .scroll").replaceChildren(...listed);

  const symbols = entries.filter((entry) => entry.below).reverse();
  drawForest(document.querySelector("#forest svg"), symbols, step.popped);
  const handle = step.popped > 0 ? [{ span: [entries[step.popped - 1].span[0], step.span[1]], className: "read" }] : [];
  mark("parser", [...handle, { span: step.nextSpan, className: "ahead" }]);
}

function moveStep(by) {
  slider.value = slider.valueAsNumber + by;
  showStep();
  // Only a step scrolls the editor. An edit must leave it where the user is typing.
  scrollEditorTo(editor.posFromIndex(steps[slider.valueAsNumber].nextSpan[0]));
}

slider.oninput = () => moveStep(0);
for (const [id, by] of Object.entries({ first: -MAX_STEPS, back: -1, forward: 1, last: MAX_STEPS })) {
  document.getElementById(id).onclick = () => moveStep(by);
}
document.getElementById("stepping").addEventListener("keydown", (event) => {
  const by = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
  if (by && event.target !== slider && !event.altKey) {
    event.preventDefault();
    moveStep(by);
  }
});
