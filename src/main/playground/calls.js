// The calls of a run, as a tree that can be folded. It runs the program again after each edit.

const MAX_CALLS = 20000;
const MAX_FILTERED_CALLS = 100000; // with the hidden ones
const DEEPEST_INDENT = 12; // Deeper calls show their depth instead.
const MAX_SHOWN_CALLS = 500; // below one call, until the user asks for more
const OPEN_AT_FIRST = 100; // calls
const [callsView, callFilter, callsStatus] = ["calls", "call-filter", "calls-status"].map((id) => document.getElementById(id));

// The calls of the chosen functions. A tail call is listed after the call whose place it takes.
function recordCalls(text, input, names) {
  const root = { children: [], depth: -1 };
  const open = []; // For each open call, its node, and the node under which its own calls go.
  const record = (json) => {
    const event = JSON.parse(json);
    if (event.result !== undefined || event.isTail) {
      const { node } = open.pop();
      node.outcome = event.isTail ? ` = the next call of ${event.name}` : ` = ${event.result}`;
    }
    if (event.result !== undefined) return;
    const parent = open.at(-1)?.holder ?? root;
    const node = { ...event, children: [], outcome: null, depth: parent.depth + 1 };
    const isShown = names.length === 0 || names.includes(event.name);
    if (isShown) parent.children.push(node);
    open.push({ node, holder: isShown ? node : parent });
  };
  try {
    return { root, message: calls(text, input, names.length === 0 ? MAX_CALLS : MAX_FILTERED_CALLS, record) };
  } catch {
    return { root, message: "The calls go deeper than this browser's stack allows." };
  }
}

// The elements are made only for calls that are unfolded. `budget` says how many more to unfold by themselves.
function callElement(call, budget) {
  const depth = call.depth > DEEPEST_INDENT ? `[${call.depth}] ` : "";
  const line = element(call.children.length > 0 ? "summary" : "div", depth + call.text);
  line.append(element("span", call.outcome ?? " did not return", call.outcome ? "comment" : "unfinished"));
  if (call.span) line.dataset.span = call.span.join(" ");
  if (call.children.length === 0) return line;
  const details = document.createElement("details");
  const fill = (left) => details.replaceChildren(line, ...(details.open ? callElements(call.children, left) : []));
  if (call.depth >= DEEPEST_INDENT) details.className = "deep";
  details.open = budget.calls > 0;
  fill(budget);
  line.onclick = (event) => {
    event.preventDefault();
    details.open = !details.open;
    fill({ calls: call.children.length === 1 ? OPEN_AT_FIRST : -1 });
    makeTabStops();
    line.focus();
  };
  return details;
}

function callElements(list, budget) {
  const shown = list.slice(0, MAX_SHOWN_CALLS);
  budget.calls -= shown.length;
  const elements = shown.map((call) => callElement(call, budget));
  if (list.length > shown.length) {
    const more = element("button", `Show more of the other ${list.length - shown.length} calls`);
    more.onclick = () => more.replaceWith(...callElements(list.slice(MAX_SHOWN_CALLS), { calls: -1 }));
    elements.push(more);
  }
  return elements;
}

function showCalls(text) {
  const names = callFilter.value.split(/[\s,]+/).filter((name) => name !== "");
  const { root, message } = recordCalls(text, inputBox.value, names);
  callsStatus.replaceChildren(...withCode(message || (root.children.length === 0 ? "The run calls none of these." : "")));
  callsView.querySelector(".pane").replaceChildren(...callElements(root.children, { calls: OPEN_AT_FIRST }));
}

function clearCalls() {
  callsStatus.replaceChildren();
  callsView.querySelector(".pane").replaceChildren();
}
