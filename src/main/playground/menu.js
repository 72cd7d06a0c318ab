// The menu of examples. It is not a <select>, which would choose an item on an arrow key or on Escape.

const [menuButton, menu] = ["examples", "menu"].map((id) => document.getElementById(id));

function fillMenu(items, onChoice) {
  for (const item of items) {
    const button = menu.appendChild(element("button", item.name));
    button.onclick = () => {
      menu.hidePopover();
      onChoice(item);
    };
  }
}

menu.addEventListener("beforetoggle", () => {
  const { left, bottom } = menuButton.getBoundingClientRect();
  Object.assign(menu.style, { left: `${left}px`, top: `${bottom}px`, maxHeight: `calc(100dvh - ${bottom}px)` });
});

for (const part of [menuButton, menu]) {
  part.addEventListener("keydown", (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.key === "Escape") event.stopPropagation(); // The browser closes the menu, and the focus returns to its button.
    if (!step) return;
    event.preventDefault();
    menu.togglePopover(true);
    const buttons = [...menu.children];
    buttons[Math.max(0, Math.min(buttons.length - 1, buttons.indexOf(event.target) + step))].focus();
  });
}
