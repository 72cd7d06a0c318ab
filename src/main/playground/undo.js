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
});
