// Lets the reader sort and filter the rows that are shown.
import { element } from "./dom.js";

const words = new Intl.Collator(document.documentElement.lang, { numeric: true });
const numeric = /^xsd:(integer|decimal|double|float|long|int|short|byte|\w+Integer)$/;

function keyOf(cell) {
  const text = cell.firstElementChild?.textContent ?? "";
  return { text, number: numeric.test(cell.querySelector(".tag")?.textContent) ? Number(text) : NaN };
}

function sort(table, header) {
  const direction = header.ariaSort === "ascending" ? -1 : 1;
  for (const other of header.parentElement.cells) other.ariaSort = null;
  header.ariaSort = direction > 0 ? "ascending" : "descending";
  const rows = [...table.tBodies[0].rows].map(row => ({ row, ...keyOf(row.cells[header.cellIndex]) }));
  rows.sort((a, b) => direction * (isNaN(a.number) - isNaN(b.number) || a.number - b.number || words.compare(a.text, b.text)));
  table.tBodies[0].append(...rows.map(({ row }) => row));
}

export function enliven(results) {
  const [table, filter] = [results.querySelector("table.solutions"), results.querySelector("input[type=search]")];
  if (!table || table.tBodies[0].rows.length < 2) return;
  for (const header of table.tHead.rows[0].cells) {
    header.replaceChildren(element("button", { type: "button" }, header.textContent));
    header.addEventListener("click", () => sort(table, header));
  }

  filter.hidden = false;
  filter.addEventListener("input", () => {
    const wanted = filter.value.trim().toLowerCase();
    for (const row of table.tBodies[0].rows) row.hidden = !row.textContent.toLowerCase().includes(wanted);
  });
}
