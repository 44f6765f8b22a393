// Lays the page out again when its width changes, when it is printed, and after a choice.

/** The width of the text on paper, and on a screen that has room for it. */
const FULL_WIDTH = 720;

const layouts = [];

/** A page that is loaded out of sight has no width yet. */
const roomNow = () => document.querySelector("footer").offsetWidth || FULL_WIDTH;

const shown = (selector) => [...document.querySelectorAll(selector)].filter((element) => !element.closest("[hidden]"));

const layOut = (room = roomNow()) => layouts.forEach((layout) => layout(room));

/** Runs a function with the width that there is, now and after every change. */
function whenLaidOut(layout) {
  layouts.push(layout);
  layout(roomNow());
}

let lastRoom = roomNow();
new ResizeObserver(() => {
  if (roomNow() !== lastRoom) {
    lastRoom = roomNow();
    layOut();
  }
}).observe(document.querySelector("footer"));
addEventListener("beforeprint", () => layOut(FULL_WIDTH));
addEventListener("afterprint", () => layOut());

for (const choices of document.querySelectorAll(".choices")) {
  choices.querySelector("select").addEventListener("change", ({ target }) => {
    choices.querySelectorAll(".choice").forEach((choice, index) => (choice.hidden = index !== target.selectedIndex));
    layOut();
  });
}
