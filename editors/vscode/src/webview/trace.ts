// The page of the trace table.
import { add, addNotice, ask, onState } from "../views/page";
import type { Trace, TraceRow, TraceState } from "../views/protocol";

const bar = add(document.body, "div", "bar");
const notice = addNotice(bar);
const save = add(bar, "button", "save");
save.addEventListener("click", () => {
  ask({ type: "save" });
});
const view = add(document.body, "main", "trace");
view.tabIndex = 0;

/** A cell with more characters than this may be cut short, so it gets a tooltip. */
const short = 6;
/** Classes of the style sheet, each of which takes more room from the table than the one before. */
const squeezes = ["tight", "tighter", "short-statements", "short-values"];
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
  for (const { title, kind } of trace.columns) {
    Object.assign(add(header, "th", kind, title), { scope: "col", title });
  }
  const body = add(table, "tbody");
  for (const row of trace.rows) addRow(body, row, trace);
  if (trace.error) addRow(body, trace.error, trace).className = "error";
  body.addEventListener("click", ({ target }) => {
    const row = (target as Element).closest("tr");
    if (row && window.getSelection()?.isCollapsed) ask({ type: "reveal", index: row.sectionRowIndex });
  });
  return table;
}

/** Narrows the table, no more than it takes for all the variables to fit in the page. */
function makeRoomForVariables(): void {
  view.classList.remove(...squeezes);
  const last = [...view.querySelectorAll<HTMLElement>("th.variable")].at(-1);
  for (const squeeze of squeezes) {
    if (last && last.offsetLeft + last.offsetWidth > view.clientWidth) view.classList.add(squeeze);
  }
  // The statements stay put, and cover what scrolls under them.
  view.style.scrollPaddingLeft = `${view.querySelector<HTMLElement>("th.statement")?.offsetWidth ?? 0}px`;
}

new ResizeObserver(makeRoomForVariables).observe(view);

onState(({ trace, notice: text, labels }: TraceState) => {
  notice.textContent = text;
  save.textContent = labels.save;
  save.disabled = !trace?.rows.length;
  const key = JSON.stringify(trace);
  if (key === shown) return; // the user may have scrolled up
  shown = key;
  const { scrollLeft } = view;
  view.replaceChildren(...(trace ? [draw(trace)] : []));
  makeRoomForVariables();
  view.scrollTo(trace?.error ? 0 : scrollLeft, view.scrollHeight);
  // It moves sideways by itself only to show a variable, when there are too many to fit.
  view.querySelector("tr:last-child .changed")?.scrollIntoView({ block: "nearest", inline: "nearest" });
});
