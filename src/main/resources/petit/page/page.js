const LINKED = "[data-span], [data-symbol]";
const root = document.documentElement;

// The playground has an editor in place of the source's pane, and its panes change.
const BOXES = ".pane, .CodeMirror-scroll";

function spanOf(element) {
  return element?.dataset.span?.split(" ").map(Number) ?? [NaN, NaN];
}

// Lights all that lies within the chosen element's span, and the symbol that it names. For a
// symbol, it also lights every use.
function light(chosen, origin = chosen?.closest(BOXES)) {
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
    if (box !== origin) reveal(box, box.querySelector(".exact") ?? box.querySelector(".within"));
  }
}

function reveal(box, element) {
  if (!element) return;
  const top = element.getBoundingClientRect().top - box.getBoundingClientRect().top;
  if (top < 0 || top > box.clientHeight - 2 * element.offsetHeight) {
    box.scrollTop += top - box.clientHeight / 3;
  }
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
    light(target);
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

document.addEventListener("mouseover", ({ target, relatedTarget }) => {
  const element = target.closest(LINKED);
  if (element) {
    light(element);
  } else if (relatedTarget?.closest(BOXES) && relatedTarget.closest(BOXES) !== target.closest(BOXES)) {
    // What was clicked stays lit, so that a lecturer can move the pointer away.
    light(document.activeElement.closest(LINKED));
  }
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
