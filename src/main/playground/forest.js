// Draws a parse tree for each symbol on the stack, from left to right, with the tokens on one line.

const MAX_NODES = 160;
const LETTER_WIDTH = 8.5;
const LEVEL_HEIGHT = 38;

// The nodes whose children are shown. The newest trees come first. Earlier functions stay folded.
function unfolded(roots) {
  const open = new Set();
  let room = MAX_NODES;
  const newest = roots.findLast((root) => root.symbol !== "$end");
  for (const root of roots.toReversed()) {
    const waiting = [root];
    for (const node of waiting) {
      const finished = root !== newest && ["function", "program", "input"].includes(node.symbol);
      if (!finished && node.children.length <= room) {
        room -= node.children.length;
        open.add(node);
        waiting.push(...node.children);
      }
    }
  }
  return open;
}

function shape(tag, attributes, ...children) {
  const it = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) it.setAttribute(name, value);
  it.append(...children);
  return it;
}

function drawForest(svg, roots, handle) {
  const open = unfolded(roots);
  const lines = [];
  const boxes = [];
  let right = 0;
  let tallest = 0;

  function place(node, style) {
    const width = node.label.length * LETTER_WIDTH + 12;
    const left = right;
    const children = open.has(node) ? node.children : [];
    if (children.length === 1) right += Math.max(0, width - subtreeWidth(children[0])) / 2;
    const below = children.map((child) => place(child, ""));
    right = Math.max(right, left + width + 6);
    const x = below.length > 0 ? (below[0].x + below.at(-1).x) / 2 : left + width / 2;
    const y = Math.min(LEVEL_HEIGHT, ...below.map((child) => child.y)) - LEVEL_HEIGHT;
    tallest = Math.max(tallest, -y);
    for (const child of below) lines.push(shape("path", { d: `M${x} ${y}v${LEVEL_HEIGHT / 2}H${child.x}V${child.y}` }));
    const kind = node.children.length === 0 ? "token" : open.has(node) ? "" : "folded";
    boxes.push(
      shape(
        "g",
        { class: `${kind} ${style}` },
        shape("rect", { x: x - width / 2, y: y - 12, width, height: 24, rx: 6 }),
        shape("text", { x, y }, node.label),
      ),
    );
    return { x, y };
  }

  function subtreeWidth(node) {
    const below = open.has(node) ? node.children.reduce((sum, child) => sum + subtreeWidth(child) + 6, -6) : 0;
    return Math.max(below, node.label.length * LETTER_WIDTH + 12);
  }

  for (const [index, root] of roots.entries()) {
    place(root, index >= roots.length - handle ? "stacked handle" : "stacked");
  }
  svg.replaceChildren(...lines, ...boxes);
  svg.setAttribute("viewBox", `-2 ${-tallest - 14} ${right + 4} ${tallest + 28}`);
  svg.style.width = `${(right + 4) / 17}rem`;
  svg.style.height = `${(tallest + 28) / 17}rem`;
  svg.parentElement.scrollTo(svg.parentElement.scrollWidth, 0);
}
