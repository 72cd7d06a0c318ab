// Updates the views and the page's URL when the text in the editor changes.

const LONGEST_PROGRAM = 50000;
const MAX_ROWS = 3000;
const SAVE_INTERVAL = 120; // milliseconds
const examples = JSON.parse(document.getElementById("example-data").textContent);
const [menu, level, extern, unchecked, tutorial, parserView] = ["examples", "level", "extern", "unchecked", "tutorial", "parser"].map(
  (id) => document.getElementById(id),
);
const VIEWS = ["stages", "parser", "calls", "card"];
let compiledGeneration = 0;
let refreshDelay = 0;
let timer = 0;
let saveTimer = 0;
let lastSave = -Infinity;

function compiled(text) {
  const notCompiled = (reason) => ({
    diagnostics: [{ span: [0, 0], severity: "warning", text: `${reason} The petitc command can compile it.` }],
    tokens: [],
    panes: { tokens: "", tree: "", symbols: "", ir: "" },
  });
  if (text.length > LONGEST_PROGRAM) return notCompiled(`This page shows programs of up to ${LONGEST_PROGRAM} characters.`);
  try {
    return JSON.parse(compile(text, level.selectedIndex, extern.checked, unchecked.checked, tutorial.checked));
  } catch {
    return notCompiled("This program is nested too deeply for a browser.");
  }
}

function refresh() {
  const started = performance.now();
  const text = editor.getValue();
  const { diagnostics, tokens, panes } = compiled(text);
  compiledGeneration = editor.changeGeneration();
  for (const [id, markup] of Object.entries(panes)) {
    // The compiler has escaped the program's text, and each line is a whole element.
    const rows = markup.split("\n");
    const rest = rows.length > MAX_ROWS + 1 ? `<p class="comment">Only the first ${MAX_ROWS} lines are shown.</p>` : "";
    document.querySelector(`#${id} .pane`).innerHTML = rows.slice(0, MAX_ROWS).join("\n") + rest;
  }
  for (const option of [level, extern, unchecked]) option.disabled = tutorial.checked;
  if (callsView.hidden || text.length > LONGEST_PROGRAM) clearCalls();
  else showCalls(text);
  makeTabStops();
  markTokens(tokens.slice(0, MAX_ROWS), diagnostics);
  listProblems(diagnostics);
  if (parserView.hidden) mark("parser", []);
  else loadTrace(text);
  refreshDelay = 2 * (performance.now() - started); // Keeps typing smooth on a slow machine.
}

const pageState = () => ({
  text: editor.getValue(),
  input: inputBox.value,
  level: level.selectedIndex,
  extern: extern.checked,
  unchecked: unchecked.checked,
  tutorial: tutorial.checked,
});

function saveInAddress() {
  clearTimeout(saveTimer);
  lastSave = performance.now();
  try {
    history.replaceState(null, "", fragmentOf(pageState()));
  } catch {
    // The address is too long. The next edit tries again.
  }
}

// A browser ignores changes of the address for a while, if they come too often.
function saveSoon() {
  const wait = lastSave + SAVE_INTERVAL - performance.now();
  clearTimeout(saveTimer);
  if (wait > 0) saveTimer = setTimeout(saveInAddress, wait);
  else saveInAddress();
}

function load(state) {
  clearTimeout(saveTimer);
  lastSave = -Infinity;
  clearRun();
  editor.setValue(state.text.replace(/^\uFEFF/, ""));
  editor.clearHistory(); // Undo would bring back another program, without its input. The Back button does that.
  slider.value = 0;
  inputBox.value = state.input;
  level.selectedIndex = state.level;
  extern.checked = state.extern;
  unchecked.checked = state.unchecked;
  tutorial.checked = state.tutorial;
  refresh();
}

// Without a link, the IR leaves out the built-ins, so that all of it fits on the screen.
function loadAddress() {
  load(location.hash.length > 1 ? readFragment(location.hash.slice(1)) : { ...NO_OPTIONS, ...examples[0], extern: true });
}

function refreshSoon() {
  clearTimeout(timer);
  timer = setTimeout(refresh, Math.max(refreshDelay, 40));
}

editor.on("change", (_, { origin }) => {
  clearTimeout(timer);
  if (origin === "setValue") return;
  saveSoon();
  refreshSoon();
});
inputBox.addEventListener("input", () => {
  saveSoon();
  if (!callsView.hidden) refreshSoon();
});
callFilter.oninput = refreshSoon;
document.getElementById("ir-options").onchange = () => {
  refresh();
  saveInAddress();
};

menu.append(...examples.map(({ name }, index) => new Option(name, index)));
// On a closed menu, these keys would choose an example at once, and so replace the user's program.
menu.onkeydown = (event) => {
  const chooses = /^(Arrow.*|Page.*|Home|End|\S)$/.test(event.key) && !event.altKey && !event.ctrlKey && !event.metaKey;
  if (!chooses) return;
  event.preventDefault();
  menu.showPicker?.();
};
menu.onchange = () => {
  if (menu.value === "") return;
  saveInAddress(); // So that the browser's Back button restores the old program.
  const state = { ...pageState(), ...examples[menu.value] };
  menu.value = ""; // So that the same example can be chosen again.
  history.pushState(null, "", fragmentOf(state));
  load(state);
};

for (const name of VIEWS) {
  document.getElementById(`show-${name}`).onclick = () => {
    for (const view of VIEWS) {
      document.getElementById(view).hidden = view !== name;
      document.getElementById(`show-${view}`).ariaPressed = view === name;
    }
    document.getElementById("ir-options").hidden = name !== "stages";
    refresh();
  };
}

addEventListener("hashchange", loadAddress);
loadAddress();
