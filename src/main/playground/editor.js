// The editor. Its colours and links come from the compiler's own tokens.

const editor = CodeMirror(document.getElementById("editor"), {
  lineNumbers: true,
  lineWrapping: true,
  matchBrackets: true,
  screenReaderLabel: "Program",
  extraKeys: { Tab: false, "Shift-Tab": false }, // Tab moves the focus out of the editor.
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
  mark("tokens", [...coloured, ...underlined]);
}

function listProblems(diagnostics) {
  const buttons = diagnostics.map(({ span, severity, text }) => {
    const button = element("button", text, severity);
    button.onclick = () => {
      editor.setCursor(editor.posFromIndex(span[0]));
      editor.focus();
    };
    return button;
  });
  document.getElementById("problems").replaceChildren(...buttons);
}

function element(tag, text, className = "") {
  return Object.assign(document.createElement(tag), { textContent: text, className });
}

// Moving the text cursor highlights the same elements as moving the mouse pointer.
editor.on("cursorActivity", () => {
  if (!editor.hasFocus() || !editor.isClean(compiledGeneration)) return;
  const probe = element("span", "");
  const attributes = editor.findMarksAt(editor.getCursor()).findLast((it) => it.attributes?.["data-span"])?.attributes;
  for (const [name, value] of Object.entries(attributes ?? {})) probe.setAttribute(name, value);
  light(attributes ? probe : null, editor.getScrollerElement());
});
