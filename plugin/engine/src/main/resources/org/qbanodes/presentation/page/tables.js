// A table that is wider than the page wraps more, and then shrinks.

whenLaidOut((room) => {
  for (const table of shown("table")) {
    table.classList.remove("tight");
    table.style.zoom = "";
    if (table.offsetWidth > room) {
      table.classList.add("tight");
    }
    if (table.offsetWidth > room) {
      table.style.zoom = (0.97 * room) / table.offsetWidth;
    }
  }
});
