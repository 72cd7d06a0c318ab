const LINKED = "[data-span], [data-symbol]";
const root = document.documentElement;

// The playground has an editor in place of the source's pane, and its panes change.
const BOXES = ".pane, .CodeMirror-scroll";

function spanOf(element) {
  return element?.dataset.span?.split(" ").map(Number) ?? [NaN, NaN];
}

// Lights all that lies within the chosen element's span, and the symbol that it names. For a
// symbol, it also lights every use.
function light(chosen) {
  const [from, to] = spanOf(chosen);
  const named = new Set();
  for (const box of document.querySelectorAll(BOXES)) {
    for (const element of box.querySelectorAll(LINKED)) {
      const [start, end] = spanOf(element);
      const { uses, symbol } = element.dataset;
      const same = start === from && end === to;
      if (same && uses) named.add(uses);
      const isUse = uses !== undefined && uses === chosen?.dataset.symbol;
      element.classList.toggle("exact", same || isUse || named.has(symbol) || element === chosen);
      element.classList.toggle("within", from <= start && end <= to);
    }
  }
}

// Lights an element, and scrolls the other panes to what is lit in them.
function choose(chosen) {
  // The playground's editor scrolls first, because it has elements only for the lines in sight.
  chosen.dispatchEvent(new Event("choose", { bubbles: true }));
  light(chosen);
  for (const box of document.querySelectorAll(".pane:not([data-stays])")) {
    if (!box.contains(chosen)) reveal(box, box.querySelector(".exact") ?? box.querySelector(".within"));
  }
}

// A row is as wide as its pane, so this looks at the text in it.
function reveal(box, element) {
  if (!element) return;
  const contents = new Range();
  contents.selectNodeContents(element);
  const text = contents.getBoundingClientRect();
  const { x, y } = box.getBoundingClientRect();
  const [left, top] = [text.x - x, text.y - y];
  if (top < 0 || top > box.clientHeight - 2 * text.height) box.scrollTop += top - box.clientHeight / 3;
  const spare = Math.max(0, box.clientWidth - text.width);
  if (left < 0 || left > spare) box.scrollLeft += left - spare / 2;
}

// A pane is one stop for Tab, and the arrow keys move within it.
function makeTabStops() {
  for (const box of document.querySelectorAll(".pane")) {
    for (const [index, element] of box.querySelectorAll(LINKED).entries()) element.tabIndex = index === 0 ? 0 : -1;
    box.tabIndex = box.querySelector(LINKED) ? -1 : 0; // The keys must still be able to scroll it.
  }
}
makeTabStops();

for (const box of document.querySelectorAll(".pane")) {
  box.addEventListener("focusin", ({ target }) => {
    if (!target.matches(LINKED)) return;
    box.querySelector('[tabindex="0"]').tabIndex = -1;
    target.tabIndex = 0;
    choose(target);
  });
  box.addEventListener("keydown", (event) => {
    const step = {
      ArrowDown: 1, ArrowRight: 1, ArrowUp: -1, ArrowLeft: -1,
      PageDown: 10, PageUp: -10, End: Infinity, Home: -Infinity,
    }[event.key];
    const elements = [...box.querySelectorAll(LINKED)];
    if (step === undefined || elements.length === 0 || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    elements[Math.max(0, Math.min(elements.length - 1, elements.indexOf(event.target) + step))].focus();
  });
}

// A browser also sends mouseover when the page changes under a pointer that rests, so this needs a real move.
let pointedBox = null;
let pointed = null;
document.addEventListener("mousemove", ({ target }) => {
  const element = target.closest(LINKED);
  const box = target.closest(BOXES);
  if (element && element !== pointed) {
    choose(element);
  } else if (!element && pointedBox && pointedBox !== box) {
    // What was clicked stays lit, so that a lecturer can move the pointer away.
    light(document.activeElement.closest(LINKED));
  }
  [pointed, pointedBox] = [element, box];
});

document.addEventListener("keydown", ({ key }) => {
  if (key !== "Escape") return;
  document.activeElement.blur();
  light(null);
});

function scaleText(factor) {
  root.style.fontSize = `${parseFloat(getComputedStyle(root).fontSize) * factor}px`;
}
document.getElementById("larger").onclick = () => scaleText(1.125);
document.getElementById("smaller").onclick = () => scaleText(1 / 1.125);
document.getElementById("theme").onclick = () => {
  const system = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  root.style.colorScheme = (root.style.colorScheme || system) === "dark" ? "light" : "dark";
};
