// The page of the trace table.
import { add, addNotice, ask, onState } from "../views/page";
import type { Trace, TraceColumn, TraceRow, TraceState } from "../views/protocol";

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
/** A list of up to so many characters goes on in another line, rather than be cut. */
const shortList = 30;
/** Classes of the style sheet, each of which takes more room from the table than the one before. */
const squeezes = ["tight", "tighter", "short-statements", "short-values", "narrow-lists"];
/** What the sign for a cut and the padding cover at the end of a cell, in pixels. */
const ellipsis = 14;
/** Up to so many levels of calls can be told by their indentation, so their numbers may be hidden. */
const fewLevels = 4;
/** A table that is scrolled to within so many pixels of its end is at its end. */
const nearEnd = 4;
let shown: string | undefined;
/** How far down the table could be scrolled when it was last laid out, in pixels. */
let end = 0;

function addRow(body: Element, row: TraceRow, { columns }: Trace): HTMLTableRowElement {
  const line = add(body, "tr");
  row.cells.forEach((text, i) => {
    const cell = add(line, "td", columns[i]?.kind);
    const list = row.lists?.find((each) => each.cell === i);
    if (row.indent && columns[i]?.kind === "statement") {
      add(cell, "span", "indent").style.setProperty("--levels", String(row.indent));
    }
    if (list) {
      addPieces(cell, "whole", list.pieces);
      addPieces(cell, "brief", list.brief);
    } else if (text) {
      add(cell, "span", "", text);
    }
    cell.classList.toggle("changed", !list && (row.changed?.includes(i) ?? false));
    if (columns[i]?.kind === "variable" && text.startsWith("[") && text.length <= shortList) {
      cell.classList.add("wraps");
      cell.style.setProperty("--two-lines", `${widthInTwoLines(text)}ch`);
    }
    if (text.length > short) cell.title = text;
    if (i === row.cells.length - 1) cell.colSpan = columns.length - i;
  });
  return line;
}

/** The fewest characters across in which a list takes two lines, not counting its first bracket. */
function widthInTwoLines(list: string): number {
  const breaks = [...list.matchAll(/ /g)].map(({ index }) => Math.max(index - 1, list.length - index - 1));
  return Math.min(list.length, ...breaks) + 0.5; // the half is for rounding
}

function addPieces(cell: Element, form: string, pieces: string[]): void {
  const list = add(cell, "span", form);
  pieces.forEach((piece, i) => add(list, "span", i % 2 === 1 ? "changed" : "", piece));
}

/** Adds a row with the names of the subprograms over their variables. */
function addOwners(head: Element, columns: TraceColumn[]): void {
  const line = add(head, "tr", "owners");
  let cell: HTMLTableCellElement | undefined;
  for (const { owner, kind } of columns) {
    if (owner && cell?.title === owner) cell.colSpan++;
    else if (owner) cell = Object.assign(add(line, "th", "owner", owner), { title: owner });
    else cell = add(line, "th", kind === "variable" ? "" : kind);
  }
}

function draw(trace: Trace): HTMLTableElement {
  const table = document.createElement("table");
  table.classList.toggle("deep", trace.rows.some(({ indent = 0 }) => indent > fewLevels));
  const head = add(table, "thead");
  if (trace.columns.some(({ owner }) => owner)) addOwners(head, trace.columns);
  const header = add(head, "tr");
  for (const { title, kind, owner } of trace.columns) {
    Object.assign(add(header, "th", kind, owner ? title.slice(owner.length + 1) : title), { scope: "col", title });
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
  keepElementsInView();
  for (const squeeze of squeezes) {
    if (!last || last.offsetLeft + last.offsetWidth <= view.clientWidth) break;
    view.classList.add(squeeze);
    keepElementsInView();
  }
  // The statements stay put, and cover what scrolls under them.
  view.style.scrollPaddingLeft = `${view.querySelector<HTMLElement>("th.statement")?.offsetWidth ?? 0}px`;
}

/** Where a list is cut before an element that has changed, shows only such elements. */
function keepElementsInView(): void {
  for (const cell of view.querySelectorAll(".cut")) cell.classList.remove("cut");
  const isHidden = (element: Element) => {
    const cell = element.closest("td");
    if (!cell || cell.scrollWidth <= cell.clientWidth) return false;
    return element.getBoundingClientRect().right > cell.getBoundingClientRect().right - ellipsis;
  };
  const hidden = [...view.querySelectorAll(".whole .changed")].filter(isHidden);
  for (const element of hidden) element.closest("td")?.classList.add("cut");
}

/** Scrolls to the last row, which is the current one. */
function showCurrentRow(): void {
  view.scrollTop = view.scrollHeight;
  // It moves sideways by itself only to show a variable, when there are too many to fit.
  const changed = view.querySelector("tr:last-child .changed");
  const ofThisCall = view.querySelector("table:has(.owners) tr:last-child td.variable span");
  (changed ?? ofThisCall)?.closest("td")?.scrollIntoView({ block: "nearest", inline: "nearest" });
}

function scrollRange(): number {
  return view.scrollHeight - view.clientHeight;
}

// The page gets its size after its first rows, and loses some when the terminal opens. The current row stays in view,
// unless the user has scrolled away from it.
new ResizeObserver(() => {
  const wasAtEnd = view.scrollTop >= Math.min(end, scrollRange()) - nearEnd;
  makeRoomForVariables();
  if (wasAtEnd) showCurrentRow();
  end = scrollRange();
}).observe(view);

onState(({ trace, isOld, notice: text, labels }: TraceState) => {
  view.classList.toggle("old", isOld);
  notice.textContent = text;
  save.textContent = labels.save;
  save.disabled = !trace?.rows.length;
  const key = JSON.stringify(trace);
  if (key === shown) return; // the user may have scrolled up
  shown = key;
  const { scrollLeft } = view;
  view.replaceChildren(...(trace ? [draw(trace)] : []));
  makeRoomForVariables();
  view.scrollLeft = trace?.error ? 0 : scrollLeft;
  showCurrentRow();
  end = scrollRange();
});
