// The editor. Its colours and links come from the compiler's own tokens.

const editor = CodeMirror(document.getElementById("editor"), {
  lineNumbers: true,
  lineWrapping: true,
  matchBrackets: true,
  screenReaderLabel: "Program",
  extraKeys: { Tab: false, "Shift-Tab": false, "Shift-Alt-F": formatProgram }, // Tab moves the focus out of the editor.
});

for (const id of ["smaller", "larger"]) document.getElementById(id).addEventListener("click", () => editor.refresh());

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
  document.getElementById("problems").replaceChildren(...problems);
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

function formatProgram() {
  const text = editor.getValue();
  const cursor = editor.getCursor();
  try {
    const formatted = JSON.parse(format(text));
    if (formatted === null) formatStatus.textContent = "First fix the syntax errors.";
    else if (formatted === text) formatStatus.textContent = "It is already formatted.";
    else applyEdits([{ span: [0, text.length], text: formatted }]);
    editor.setCursor(cursor);
  } catch {
    formatStatus.textContent = "This program is too deeply nested to format here.";
  }
}

const formatStatus = document.getElementById("format-status");
document.getElementById("format").onclick = formatProgram;
editor.on("change", () => formatStatus.replaceChildren());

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
  light(attributes ? probe : null, editor.getScrollerElement());
});
