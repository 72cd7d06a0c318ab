// Updates the views and the page's URL when the text in the editor changes.

const LONGEST_PROGRAM = 50000;
const MAX_ROWS = 3000;
const examples = JSON.parse(document.getElementById("example-data").textContent);
const [menu, level, extern, parserView] = ["examples", "level", "extern", "parser"].map((id) => document.getElementById(id));
let compiledGeneration = 0;
let refreshDelay = 0;
let timer = 0;

function compiled(text) {
  const notCompiled = (reason) => ({
    diagnostics: [{ span: [0, 0], severity: "warning", text: `${reason} The petitc command can compile it.` }],
    tokens: [],
    panes: { tokens: "", tree: "", symbols: "", ir: "" },
  });
  if (text.length > LONGEST_PROGRAM) return notCompiled(`This page shows programs of up to ${LONGEST_PROGRAM} characters.`);
  try {
    return JSON.parse(compile(text, level.selectedIndex, extern.checked));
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
  makeTabStops();
  markTokens(tokens.slice(0, MAX_ROWS), diagnostics);
  listProblems(diagnostics);
  if (parserView.hidden) mark("parser", []);
  else loadTrace(text);
  refreshDelay = 2 * (performance.now() - started); // Keeps typing smooth on a slow machine.
}

const fragmentOf = (text) => `#${encodeURIComponent(text.toWellFormed())}`;

function saveInAddress() {
  try {
    history.replaceState(null, "", fragmentOf(editor.getValue()));
  } catch {
    // The address is too long, or has changed too often. The next edit tries again.
  }
}

function load(text) {
  endRun("", false);
  showOutput("");
  editor.setValue(text.replace(/^\uFEFF/, ""));
  slider.value = 0;
  inputBox.value = examples.find((example) => example.text === text)?.input ?? inputBox.value;
  refresh();
}

// A link may be truncated, or typed by hand with a bare %. This decodes as much of it as possible.
function loadAddress() {
  const decode = (run) => new TextDecoder().decode(Uint8Array.from(run.slice(1).split("%"), (hex) => parseInt(hex, 16)));
  load(location.hash.length > 1 ? location.hash.slice(1).replace(/(%[0-9a-f]{2})+/gi, decode) : examples[0].text);
}

editor.on("change", (_, { origin }) => {
  clearTimeout(timer);
  if (origin === "setValue") return;
  timer = setTimeout(() => {
    refresh();
    saveInAddress();
  }, Math.max(refreshDelay, 40));
});
level.onchange = refresh;
extern.onchange = refresh;

menu.append(...examples.map(({ name }, index) => new Option(name, index)));
menu.onchange = () => {
  if (menu.value === "") return;
  saveInAddress(); // So that the browser's Back button restores the old program.
  history.pushState(null, "", fragmentOf(examples[menu.value].text));
  load(examples[menu.value].text);
};

for (const name of ["stages", "parser"]) {
  document.getElementById(`show-${name}`).onclick = () => {
    for (const view of ["stages", "parser"]) {
      document.getElementById(view).hidden = view !== name;
      document.getElementById(`show-${view}`).ariaPressed = view === name;
    }
    document.getElementById("ir-options").hidden = name !== "stages";
    refresh();
  };
}

addEventListener("hashchange", loadAddress);
loadAddress();
editor.clearHistory();
