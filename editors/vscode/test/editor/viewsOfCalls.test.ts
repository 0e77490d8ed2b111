// The flowchart and the trace table of a program with subprograms and lists.
import assert from "node:assert/strict";
import type { Frame } from "playwright-core";
import { eventually, inVSCode, type VSCode } from "./harness";

const program = `@ ipe: dialect=es2017+
funcion mcd(a, b)
    si (b = 0) entonces devolver a; fin_si;
    devolver mcd(b, a _mod b);
fin_funcion;

procedimiento cambiar(ref a, ref b)
    aux := a;
    a := b;
    b := aux;
fin_procedimiento;

w := [50, 30, 8, 1]; v := [6, 1, 2, 3, 4, 5, 7, 8, 9, 10, 11, 12];
cambiar(v[1], v[12]);
x := mcd(v[1], v[12]);
v[2] := x;
escribir('listo: ', x);
`;

const test = inVSCode({ laptop: true, files: { "llamadas.e": program } });

async function openView(code: VSCode, command: string, selector: string): Promise<Frame> {
  await code.command(command);
  return eventually(async () => {
    for (const frame of code.page.frames()) {
      if (frame.parentFrame() && (await frame.locator(selector).count()) > 0) return frame;
    }
    throw new Error(`no view has ${selector}`);
  });
}

async function inBothThemes(code: VSCode, view: Frame, name: string): Promise<void> {
  for (const theme of ["light", "dark"]) {
    await code.command("Toggle between Light/Dark Themes");
    await view.locator(`body.vscode-${theme}`).waitFor();
    await code.screenshot(`${name}-${theme}`);
  }
}

let chart: Frame;
let table: Frame;

/** Waits until a step is lit, and the chart has scrolled to it. */
async function lit(code: VSCode, text: string): Promise<void> {
  const step = await code.shows(chart.locator("[data-step].current"), text);
  await eventually(async () => {
    const { top, bottom } = await step.evaluate((element) => {
      const box = element.getBoundingClientRect();
      return { top: box.top, bottom: window.innerHeight - box.bottom };
    });
    assert.ok(top > 0 && bottom > 0);
  });
}

function lastRowIs(code: VSCode, statement: string): Promise<unknown> {
  return code.shows(table.locator("tbody tr:last-child td.statement"), statement);
}

/** Where each line of an element's text starts. It runs in the page. */
function linesOf(element: Element): { top: number; left: number }[] {
  const range = document.createRange();
  range.selectNodeContents(element);
  const pieces = [...range.getClientRects()].map(({ top, left }) => ({ top, left }));
  return pieces.filter(({ top }, index) => pieces.findIndex((piece) => Math.abs(piece.top - top) < 3) === index);
}

test("draws each subprogram, and goes to its header", async (code) => {
  await code.open("llamadas.e");
  chart = await openView(code, "Show Flowchart", ".chart svg");
  await code.shows(chart.locator(".call"), "cambiar(v[1], v[12])");
  await code.clickInView(chart.locator(".terminal", { hasText: "procedimiento cambiar(ref a, ref b)" }));
  await code.shows("#status\\.editor\\.selection", "Ln 7, Col 1");
});

test("follows the debugger into a call, to the chosen frame, and out", async (code) => {
  await code.goTo(15);
  await code.press("F9", "F5");
  await lit(code, "x := mcd");
  await code.debugButton("Step Into");
  await lit(code, "b = 0");
  await inBothThemes(code, chart, "calls-flowchart");
  await code.page.locator('.debug-call-stack .monaco-list-row[data-index="1"]').click();
  await lit(code, "x := mcd");
  await code.debugButton("Step Into");
  await lit(code, "devolver mcd");
  await code.debugButton("Step Out");
  await lit(code, "v[2] := x");
});

test("shows calls by depth, and marks the elements that change", async (code) => {
  table = await openView(code, "Show Trace Table", ".trace");
  await lastRowIs(code, "x := mcd");
  assert.deepEqual(await table.locator("th.owner").allTextContents(), ["cambiar", "mcd"]);
  const indentOf = async (statement: string) =>
    (await table.locator("td.statement", { hasText: statement }).locator(".indent").boundingBox())?.width ?? 0;
  assert.equal(await indentOf("devolver a;"), 2 * (await indentOf("→ mcd(6, 0)")));
  // The list is cut before its last element, so only those that changed are shown.
  const swapped = table.locator("tr", { hasText: "← cambiar" });
  await code.shows(swapped.locator(".brief"), "v[1] = 12, v[12] = 6");
  await code.debugButton("Step Back");
  await lastRowIs(code, "si (b = 0)");
  await code.debugButton("Continue");
  await lastRowIs(code, "escribir");
  await code.finished();
  await code.shows(table.locator("tr", { hasText: "v[2] := x;" }).locator(".changed"), /^6$/);
  const overflow = await table.locator("th.variable").last().evaluate((heading) => {
    return heading.getBoundingClientRect().right - window.innerWidth;
  });
  assert.ok(overflow <= 0, "the last variable is out of view");
  const shortList = table.locator("tr:last-child td.variable", { hasText: "[50, 30, 8, 1]" });
  assert.ok(await shortList.evaluate((cell) => cell.scrollWidth <= cell.clientWidth), "a short list is cut");
  const [first, second, ...more] = await shortList.locator("> span:visible").evaluate(linesOf);
  assert.ok(first && second && more.length === 0, "a short list does not take two lines");
  assert.ok(second.left > first.left + 5, "its second line starts under the bracket");
  assert.ok(second.top - first.top >= 17, "its lines touch");
  await inBothThemes(code, table, "calls-trace");
});

test("says that the table is old once the program has changed", async (code) => {
  await code.command("Focus First Editor Group");
  await code.goTo(18);
  await code.type("escribir(x + 1);");
  await code.press("Control+F5");
  await code.shows(code.terminal, "listo: 67");
  await code.finished();
  await code.shows(table.locator(".notice"), "El programa ha cambiado");
  await table.locator(".old table").waitFor();
  await code.screenshot("calls-trace-old");
  await code.command("Focus First Editor Group");
  await code.press("F5");
  await lastRowIs(code, "← cambiar");
  await table.locator(".old").waitFor({ state: "detached" });
  await code.debugButton("Stop");
  await code.finished();
});
