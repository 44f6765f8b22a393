// A printer would cut off what is wider than the page. Such a table wraps more, and then shrinks.

const room = document.querySelector("h1").offsetWidth;
for (const table of document.querySelectorAll("table")) {
  if (table.offsetWidth > room) {
    table.classList.add("tight");
  }
  if (table.offsetWidth > room) {
    table.style.zoom = (0.97 * room) / table.offsetWidth;
  }
}
