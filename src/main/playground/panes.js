// Lets the user close panes, and resize them by the separators in each .row and .column.

const SMALLEST_PANE = 60; // pixels
const KEY_STEP = 30;
const groups = [...document.querySelectorAll(".row, .column")].reverse(); // The inner ones come first.
const isPane = (child) => child.role !== "separator";
const openPanes = (group) => [...group.children].filter((child) => isPane(child) && !child.hasAttribute("data-closed"));

// The open panes on the two sides of a separator.
function neighbours(separator) {
  const open = openPanes(separator.parentElement);
  const index = open.indexOf(separator.nextElementSibling);
  return index > 0 ? [open[index - 1], open[index]] : [];
}

function updateSeparators() {
  for (const group of groups) {
    group.toggleAttribute("data-closed", openPanes(group).length === 0);
    for (const separator of group.querySelectorAll(":scope > [role=separator]")) {
      const [before, after] = neighbours(separator).map((pane) => Number(getComputedStyle(pane).flexGrow));
      separator.hidden = before === undefined;
      separator.ariaValueNow = Math.round((100 * before) / (before + after)) || 0;
    }
  }
  refreshEditors();
}

// Two panes trade space, and the others keep theirs.
function moveSeparator(separator, pixels) {
  const panes = neighbours(separator);
  const side = separator.ariaOrientation === "vertical" ? "width" : "height";
  const [before, after] = panes.map((pane) => pane.getBoundingClientRect()[side]);
  const share = Math.max(SMALLEST_PANE, Math.min(before + pixels, before + after - SMALLEST_PANE)) / (before + after);
  const total = panes.reduce((sum, pane) => sum + Number(getComputedStyle(pane).flexGrow), 0);
  panes[0].style.flexGrow = total * share;
  panes[1].style.flexGrow = total * (1 - share);
  updateSeparators();
}

function makeSeparator(inRow) {
  const separator = Object.assign(element("div", ""), {
    role: "separator",
    tabIndex: 0,
    ariaLabel: "Resize the panes",
    ariaOrientation: inRow ? "vertical" : "horizontal",
  });
  separator.onpointerdown = (event) => {
    event.preventDefault();
    separator.setPointerCapture(event.pointerId);
  };
  separator.onpointermove = ({ pointerId, clientX, clientY }) => {
    const { x, y, width, height } = separator.getBoundingClientRect();
    if (separator.hasPointerCapture(pointerId)) {
      moveSeparator(separator, inRow ? clientX - x - width / 2 : clientY - y - height / 2);
    }
  };
  separator.onkeydown = (event) => {
    const direction = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 }[event.key];
    if (!direction || event.altKey) return;
    event.preventDefault();
    moveSeparator(separator, direction * KEY_STEP);
  };
  return separator;
}

function setClosed(pane, closed) {
  pane.toggleAttribute("data-closed", closed);
  document.getElementById(`open-${pane.id}`).hidden = !closed;
  updateSeparators();
}

for (const group of groups) {
  for (const pane of [...group.children].slice(1)) pane.before(makeSeparator(group.matches(".row")));
}

for (const pane of document.querySelectorAll("[data-closable]")) {
  const close = Object.assign(element("button", "×", "close"), { ariaLabel: `Close ${pane.ariaLabel}`, title: "Close" });
  const open = Object.assign(element("button", `Show ${pane.ariaLabel}`), { id: `open-${pane.id}`, hidden: true });
  close.onclick = () => {
    setClosed(pane, true);
    open.focus();
  };
  open.onclick = () => {
    setClosed(pane, false);
    const view = pane.closest("#stages, #parser");
    if (view) document.getElementById(`show-${view.id}`).click();
    close.focus();
  };
  pane.querySelector(".title").append(close);
  document.getElementById("closed").append(open);
}
updateSeparators();
