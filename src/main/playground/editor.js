// The editor. Its colours and links come from the compiler's own tokens.

const editor = CodeMirror(document.getElementById("editor"), {
  lineNumbers: true,
  lineWrapping: true,
  matchBrackets: true,
  screenReaderLabel: "Program",
  extraKeys: { Tab: false, "Shift-Tab": false, "Shift-Alt-F": formatProgram }, // Tab moves the focus out of the editor.
});

// The program's input is an editor too, so that it has an undo history of its own.
const inputBox = CodeMirror(document.getElementById("input"), {
  lineWrapping: true,
  screenReaderLabel: "Input",
  extraKeys: { Tab: false, "Shift-Tab": false },
});

function refreshEditors() {
  editor.refresh();
  inputBox.refresh();
}

for (const id of ["smaller", "larger"]) document.getElementById(id).addEventListener("click", refreshEditors);

// The browser has one undo history for the whole page. Ctrl+Z in another box must not reach these two.
for (const box of [editor, inputBox]) {
  box.getInputField().addEventListener("beforeinput", (event) => event.inputType.startsWith("history") && event.preventDefault());
}

// How far below the editor's top edge a position is, in pixels.
const distanceFromTop = (position) => editor.charCoords(position, "local").top - editor.getScrollInfo().top;

function isInSight(position) {
  const { top, bottom } = editor.charCoords(position, "local");
  const view = editor.getScrollInfo();
  return top + 1 >= view.top && bottom - 1 <= view.top + view.clientHeight;
}

function scrollEditorTo(position, distance = editor.getScrollInfo().clientHeight / 2) {
  editor.scrollTo(null, editor.charCoords(position, "local").top - distance);
}

const marks = { tokens: [], parser: [] };

// Replaces one layer of marks. Each mark is a span and CodeMirror's options for it.
function mark(layer, wanted) {
  editor.operation(() => {
    for (const old of marks[layer]) old.clear();
    marks[layer] = wanted.map(({ span: [start, end], ...options }) =>
      editor.markText(editor.posFromIndex(start), editor.posFromIndex(end), options),
    );
  });
}

function markTokens(tokens, diagnostics) {
  const coloured = tokens.map(({ span, style, owner, symbol }) => ({
    span,
    className: style,
    attributes: { ...(owner && { "data-span": owner.join(" ") }), ...(symbol && { "data-uses": symbol }) },
  }));
  const underlined = diagnostics.map(({ span: [start, end], severity }) => ({
    span: [start < end ? start : Math.max(0, start - 1), end], // An empty span could not be seen.
    className: `marked ${severity}`,
  }));
  const notes = diagnostics.filter(({ note }) => note).map(({ note, severity }) => ({ span: note, className: `noted ${severity}` }));
  mark("tokens", [...coloured, ...underlined, ...notes]);
}

function listProblems(diagnostics) {
  const problems = diagnostics.map(({ span, severity, text, fix }) => {
    const problem = element("div", "", severity);
    const button = problem.appendChild(element("button", ""));
    // A line of the source must not wrap, or the marks under it would point at nothing.
    button.append(...text.split(/(?<=\n)/).map((line) => element("span", line, /^ +\d* \|/.test(line) ? "excerpt" : "")));
    button.onclick = () => {
      editor.setCursor(editor.posFromIndex(span[0]));
      editor.focus();
    };
    if (fix) {
      const fixButton = problem.appendChild(element("button", "", "fix"));
      fixButton.append(...withCode(`Fix: ${fix.title}`));
      fixButton.onclick = () => editor.isClean(compiledGeneration) && applyEdits(fix.edits);
    }
    return problem;
  });
  // The list takes its room from the editor. That must not hide the line that is being edited.
  const cursorWasInSight = isInSight(editor.getCursor());
  const list = document.getElementById("problems");
  const height = list.offsetHeight;
  list.replaceChildren(...problems);
  if (list.offsetHeight !== height) editor.refresh();
  if (cursorWasInSight && !isInSight(editor.getCursor())) scrollEditorTo(editor.getCursor());
}

// All spans refer to the text before the edits, so the last edit is made first. One undo takes all back.
function applyEdits(edits) {
  editor.operation(() => {
    for (const { span, text } of edits.toSorted((one, other) => other.span[0] - one.span[0])) {
      editor.replaceRange(text, editor.posFromIndex(span[0]), editor.posFromIndex(span[1]));
    }
    // After `else` is inserted, its value has to be typed.
    if (edits.length === 1) editor.setCursor(editor.posFromIndex(edits[0].span[0] + edits[0].text.length));
  });
  editor.focus();
}

// Formatting changes only spaces and parentheses. So the cursor stays beside the same other character.
function indexAfterFormat(index, text, formatted) {
  const kept = /[^\s()]/g;
  const count = text.slice(0, index).match(kept)?.length ?? 0;
  const places = [...formatted.matchAll(kept)].map((match) => match.index);
  const startsWord = /[\s(]/.test(text.charAt(index - 1)) && /[^\s()]/.test(text.charAt(index));
  if (startsWord || count === 0) return places[count] ?? formatted.length;
  const end = (places[count - 1] ?? formatted.length) + 1;
  const parentheses = /[()]*$/.exec(text.slice(0, index))[0];
  return formatted.startsWith(parentheses, end) ? end + parentheses.length : end;
}

function formatProgram() {
  const text = editor.getValue();
  let formatted;
  try {
    formatted = JSON.parse(format(text));
  } catch {
    editorStatus.textContent = "This program is too deeply nested to format here.";
    return;
  }
  if (formatted === null || formatted === text) {
    editorStatus.textContent = formatted === null ? "First fix the syntax errors." : "It is already formatted.";
    return;
  }
  const index = indexAfterFormat(editor.indexFromPos(editor.getCursor()), text, formatted);
  const distance = isInSight(editor.getCursor()) ? distanceFromTop(editor.getCursor()) : undefined;
  applyEdits([{ span: [0, text.length], text: formatted }]);
  editor.setCursor(editor.posFromIndex(index));
  scrollEditorTo(editor.getCursor(), distance);
}

const editorStatus = document.getElementById("format-status");
document.getElementById("format").onclick = formatProgram;
editor.on("change", () => editorStatus.replaceChildren());

function element(tag, text, className = "") {
  return Object.assign(document.createElement(tag), { textContent: text, className });
}

// The compiler's messages put code between backticks.
function withCode(text) {
  return text.split(/`(.+?)`(?!`)/).map((part, index) => (index % 2 === 0 ? part : element("code", part)));
}

// Moving the text cursor highlights the same elements as moving the mouse pointer.
editor.on("cursorActivity", () => {
  if (!editor.hasFocus() || !editor.isClean(compiledGeneration)) return;
  const probe = element("span", "");
  const attributes = editor.findMarksAt(editor.getCursor()).findLast((it) => it.attributes?.["data-span"])?.attributes;
  for (const [name, value] of Object.entries(attributes ?? {})) probe.setAttribute(name, value);
  if (attributes) choose(probe);
  else light(null);
});

// When something is chosen in another pane, the editor shows its source.
document.getElementById("views").addEventListener("choose", ({ target }) => {
  const [start] = spanOf(target);
  if (start >= 0 && !isInSight(editor.posFromIndex(start))) scrollEditorTo(editor.posFromIndex(start));
});
