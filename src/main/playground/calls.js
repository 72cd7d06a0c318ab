// The calls of a run, as a tree that can be folded. It runs the program again after each edit.

const MAX_CALLS = 20000;
const MAX_FILTERED_CALLS = 100000; // with the hidden ones
const MAX_DEPTH = 4000;
const DEEPEST_INDENT = 12; // Deeper calls show their depth instead.
const MAX_SHOWN_CALLS = 500; // below one call, until the user asks for more
const OPEN_AT_FIRST = 100; // calls
const [callsView, callFilter, callsStatus] = ["calls", "call-filter", "calls-status"].map((id) => document.getElementById(id));
const callsPane = callsView.querySelector(".pane");

// The calls of the chosen functions. A tail call is listed after the call whose place it takes.
function recordCalls(text, input, names, maxDepth) {
  const newNode = (call, depth) => ({ ...call, children: [], outcome: null, depth, isOpen: false, shown: MAX_SHOWN_CALLS });
  const root = newNode({}, -1);
  const open = []; // For each open call, its node, and the node under which its own calls go.
  const record = (json) => {
    const event = JSON.parse(json);
    if (event.result !== undefined || event.isTail) {
      const { node } = open.pop();
      node.outcome = event.isTail ? ` = the next call of ${event.name}` : ` = ${event.result}`;
    }
    if (event.result !== undefined) return;
    const parent = open.at(-1)?.holder ?? root;
    const node = newNode(event, parent.depth + 1);
    const isShown = names.length === 0 || names.includes(event.name);
    if (isShown) parent.children.push(node);
    open.push({ node, holder: isShown ? node : parent });
  };
  try {
    return { root, ...JSON.parse(calls(text, input, names.length === 0 ? MAX_CALLS : MAX_FILTERED_CALLS, maxDepth, record)) };
  } catch {
    // The browser's stack is full. A script cannot ask how large that is.
    const depth = Math.floor(0.8 * Math.min(maxDepth, open.length));
    if (depth > 0) return recordCalls(text, input, names, depth);
    return { root, failed: false, message: "This program is nested too deeply for a browser." };
  }
}

// Unfolds calls from the top down, until about `count` rows are shown.
function unfold(first, count) {
  const waiting = [first];
  for (let left = count; waiting.length > 0 && left > 0; ) {
    const call = waiting.pop();
    const shown = call.children.slice(0, call.shown);
    call.isOpen = true;
    left -= shown.length;
    waiting.push(...shown.reverse());
  }
}

// What is unfolded, from top to bottom. A call that did not return is shown even after a long list.
function visibleRows(root) {
  const rows = [];
  for (const waiting = [{ call: root }]; waiting.length > 0; ) {
    const row = waiting.pop();
    const { isOpen, children, shown } = row.call;
    rows.push(row);
    if (!isOpen || row.rest) continue;
    const last = children.length > shown && children.at(-1).outcome === null ? [{ call: children.at(-1) }] : [];
    const rest = children.length - shown - last.length;
    const below = [...children.slice(0, shown).map((call) => ({ call })), ...(rest > 0 ? [{ call: row.call, rest }] : []), ...last];
    waiting.push(...below.reverse());
  }
  return rows.slice(1);
}

function rowElement({ call, rest }, failed) {
  const depth = rest ? call.depth + 1 : call.depth;
  const text = rest ? `Show more of the other ${rest} calls` : (depth > DEEPEST_INDENT ? `[${depth}] ` : "") + call.text;
  const line = element(rest || call.children.length > 0 ? "button" : "div", text, rest ? "more" : "call");
  line.style.setProperty("--depth", Math.min(depth, DEEPEST_INDENT));
  if (rest) return line;
  const ending = call.outcome ?? (failed ? " did not return" : " …");
  line.append(element("span", ending, call.outcome === null && failed ? "unfinished" : "comment"));
  line.dataset.span = call.span.join(" ");
  if (call.children.length > 0) line.ariaExpanded = call.isOpen;
  return line;
}

function drawCalls(run) {
  const rows = visibleRows(run.root);
  callsPane.replaceChildren(...rows.map((row) => rowElement(row, run.failed)));
  callsPane.onclick = ({ target }) => {
    const index = [...callsPane.children].indexOf(target.closest("button"));
    if (index < 0) return;
    const { call, rest } = rows[index];
    if (rest) call.shown += MAX_SHOWN_CALLS;
    else if (call.isOpen) call.isOpen = false;
    else unfold(call, call.children.length === 1 ? OPEN_AT_FIRST : 1);
    drawCalls(run);
    makeTabStops();
    callsPane.children[index].focus();
  };
}

function showCalls(text) {
  const names = callFilter.value.split(/[\s,]+/).filter((name) => name !== "");
  const run = recordCalls(text, inputBox.getValue(), names, MAX_DEPTH);
  unfold(run.root, OPEN_AT_FIRST);
  for (let call = run.root; run.failed && call?.outcome === null; call = call.children.at(-1)) call.isOpen = true;
  drawCalls(run);
  const hadFailed = callsStatus.matches(".unfinished");
  callsStatus.replaceChildren(...withCode(run.message || (run.root.children.length === 0 ? "The run calls none of these." : "")));
  callsStatus.classList.toggle("unfinished", run.failed);
  // While the user works on the failure, the list stays where they have left it.
  if (!hadFailed || callsPane.scrollTop === 0) reveal(callsPane, [...callsPane.querySelectorAll(".unfinished")].at(-1)?.parentElement);
}

function clearCalls() {
  callsStatus.replaceChildren();
  callsStatus.className = "";
  callsPane.replaceChildren();
}
