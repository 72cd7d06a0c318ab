// Updates the views and the page's URL when the text in the editor changes.

const LONGEST_PROGRAM = 50000;
const MAX_ROWS = 3000;
const SAVE_INTERVAL = 120; // milliseconds
const examples = JSON.parse(document.getElementById("example-data").textContent);
const [level, extern, unchecked, tutorial, parserView] = ["level", "extern", "unchecked", "tutorial", "parser"].map((id) =>
  document.getElementById(id),
);
const VIEWS = ["stages", "parser", "calls", "card"];
let compiledGeneration = 0;
let refreshDelay = 0;
let timer = 0;
let saveTimer = 0;
let lastSave = -Infinity;

function compiled(text, optimisation) {
  const notCompiled = (reason) => ({
    diagnostics: [{ span: [0, 0], severity: "warning", text: `${reason} The petitc command can compile it.` }],
    tokens: [],
    panes: { tokens: "", tree: "", symbols: "", ir: "" },
  });
  if (text.length > LONGEST_PROGRAM) return notCompiled(`This page shows programs of up to ${LONGEST_PROGRAM} characters.`);
  try {
    return JSON.parse(compile(text, optimisation, extern.checked, unchecked.checked, tutorial.checked));
  } catch {
    return notCompiled("This program is nested too deeply for a browser.");
  }
}

// Says so if a lower level gives the same IR, since the option would otherwise seem broken.
function noteOnLevel(text, ir) {
  const lower = tutorial.checked || !ir.startsWith("<div") ? [] : [0, 1, 2].slice(0, level.selectedIndex);
  const same = lower.find((it) => compiled(text, it).panes.ir === ir);
  return same === undefined ? "" : `Here ${level.value} gives the same IR as -O${same}.`;
}

function refresh() {
  const started = performance.now();
  const text = editor.getValue();
  const { diagnostics, tokens, panes } = compiled(text, level.selectedIndex);
  compiledGeneration = editor.changeGeneration();
  for (const [id, markup] of Object.entries(panes)) {
    // The compiler has escaped the program's text, and each line is a whole element.
    const rows = markup.split("\n");
    const rest = rows.length > MAX_ROWS + 1 ? `<p class="comment">Only the first ${MAX_ROWS} lines are shown.</p>` : "";
    document.querySelector(`#${id} .pane`).innerHTML = rows.slice(0, MAX_ROWS).join("\n") + rest;
  }
  document.getElementById("level-note").textContent = noteOnLevel(text, panes.ir);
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
  input: inputBox.getValue(),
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
  replaceProgram(state.text.replace(/^\uFEFF/, ""), state.input);
  slider.value = 0;
  callFilter.value = "";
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
inputBox.on("change", (_, { origin }) => {
  if (origin === "setValue") return;
  saveSoon();
  if (!callsView.hidden) refreshSoon();
});
callFilter.oninput = refreshSoon;
document.getElementById("ir-options").onchange = () => {
  refresh();
  saveInAddress();
};

fillMenu(examples, (example) => {
  saveInAddress(); // So that the browser's Back button restores the old program.
  const state = { ...pageState(), ...example };
  history.pushState(null, "", fragmentOf(state));
  load(state);
  const hasKeyboard = !matchMedia("(pointer: coarse)").matches;
  editorStatus.textContent = `${hasKeyboard ? "Ctrl+Z" : "The Back button"} returns to what you had.`;
  if (hasKeyboard) editor.focus();
});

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

addEventListener("popstate", loadAddress);
loadAddress();
editor.clearHistory();
inputBox.clearHistory();
