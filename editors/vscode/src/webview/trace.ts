// The page of the trace table.
import { add, addNotice, ask, onState } from "../views/page";
import type { Trace, TraceRow, TraceState } from "../views/protocol";

const notice = addNotice();
const view = add(document.body, "main", "trace");
view.tabIndex = 0;

/** A cell with more characters than this may be cut short, so it gets a tooltip. */
const short = 16;
let shown: string | undefined;

function addRow(body: Element, row: TraceRow, { columns }: Trace): HTMLTableRowElement {
  const line = add(body, "tr");
  row.cells.forEach((text, i) => {
    const cell = add(line, "td", columns[i]?.kind);
    if (text) add(cell, "span", "", text);
    cell.classList.toggle("changed", row.changed?.includes(i) ?? false);
    if (text.length > short) cell.title = text;
    if (i === row.cells.length - 1) cell.colSpan = columns.length - i;
  });
  return line;
}

function draw(trace: Trace): HTMLTableElement {
  const table = document.createElement("table");
  const header = add(add(table, "thead"), "tr");
  for (const { title, kind } of trace.columns) add(header, "th", kind, title).scope = "col";
  const body = add(table, "tbody");
  for (const row of trace.rows) addRow(body, row, trace);
  if (trace.error) addRow(body, trace.error, trace).className = "error";
  body.addEventListener("click", ({ target }) => {
    const row = (target as Element).closest("tr");
    if (row && window.getSelection()?.isCollapsed) ask({ type: "reveal", index: row.sectionRowIndex });
  });
  return table;
}

onState(({ trace, notice: text }: TraceState) => {
  notice.textContent = text;
  const key = JSON.stringify(trace);
  if (key === shown) return; // the user may have scrolled up
  shown = key;
  const { scrollLeft } = view;
  view.replaceChildren(...(trace ? [draw(trace)] : []));
  view.scrollTo(trace?.error ? 0 : scrollLeft, view.scrollHeight);
  // What the last step did: the value that it changed, or else its test, its input or its output.
  const outcome = "tr:last-child :is(.changed, td:not(.step, .line, .statement, .variable, :empty))";
  view.querySelector(outcome)?.scrollIntoView({ block: "nearest", inline: "nearest" });
});
