// @ts-check
"use strict";

const grid = /** @type {HTMLTableElement} */ (document.getElementById("grid"));
const search = /** @type {HTMLInputElement} */ (document.getElementById("search"));
const rows = [...grid.tBodies[0].rows];
const headings = [...grid.rows[0].cells];

/** @type {(text: string) => string} */
const folded = (text) => text.normalize("NFD").replace(/[\u0300-\u036f]/g, "").toLowerCase();

/** @type {(a: HTMLElement, b: HTMLElement) => number} */
const compare = (a, b) =>
  a.dataset.value === undefined
    ? String(a.textContent).localeCompare(String(b.textContent), document.documentElement.lang)
    : Number(a.dataset.value) - Number(b.dataset.value);

function filterRows() {
  const words = folded(search.value).split(/\s+/);
  for (const row of rows) {
    const text = folded(String(row.dataset.search));
    row.hidden = !words.every((word) => text.includes(word));
  }
}

search.addEventListener("input", filterRows);
addEventListener("pageshow", filterRows); // the Back button may have put words in the box

headings.forEach((heading, column) => {
  heading.addEventListener("click", () => {
    const sign = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
    for (const other of headings) other.removeAttribute("aria-sort");
    heading.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
    rows.sort((a, b) => sign * compare(a.cells[column], b.cells[column]));
    grid.tBodies[0].append(...rows);
  });
});
