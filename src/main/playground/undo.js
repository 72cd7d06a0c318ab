// Loading another program is one step for Undo, and that step takes back the input too.

// For each load: the editor's history before and after it, and the input that is not shown now.
const loads = [];
let lastGeneration = editor.changeGeneration();

function replaceProgram(text, input) {
  const before = editor.changeGeneration(true);
  editor.setValue(text);
  lastGeneration = editor.changeGeneration(true);
  if (lastGeneration !== before) loads.push({ ends: [before, lastGeneration], otherInput: inputBox.getValue() });
  replaceInput(input);
}

function replaceInput(input) {
  inputBox.changeGeneration(true); // Ends the last step for Undo.
  if (input !== inputBox.getValue()) inputBox.setValue(input);
}

editor.on("change", () => {
  const step = [lastGeneration, editor.changeGeneration()];
  const crossed = loads.find(({ ends }) => ends.every((end) => step.includes(end)));
  lastGeneration = step[1];
  if (!crossed) return;
  const input = crossed.otherInput;
  crossed.otherInput = inputBox.getValue();
  replaceInput(input);
  inputBox.clearHistory(); // Its steps belong to the other program.
  callFilter.value = "";
});

// Undoing a load or a Format replaces the whole text, and the editor would stay at its top.
editor.on("changes", (_, [{ origin }]) => {
  if (origin === "undo" && !isInSight(editor.getCursor())) scrollEditorTo(editor.getCursor());
});

// After a click on a button, Ctrl+Z still means the program.
document.addEventListener("keydown", (event) => {
  const isUndo = event.key === "z" && (event.ctrlKey || event.metaKey) && !event.shiftKey;
  if (!isUndo || event.target.matches("input:not([type]), textarea:not([readonly])")) return;
  event.preventDefault();
  editor.focus();
  editor.undo();
});
