// The flowchart and the trace table.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import type { Frame } from "playwright-core";
import { eventually, example, inVSCode, type VSCode } from "./harness";

const markup = "</text><img src=x><b>&amp;";
const program = `a := 6;
b := 4;
mientras (b <> 0) hacer
    resto := a _mod b;
    a := b;
    b := resto;
fin_mientras;
escribir('${markup}');
a := a / b;
`;

const test = inVSCode({
  files: { "resto.e": program, "primos.e": example("primos.e") },
  settings: { "editor.autoClosingBrackets": "never" },
});

/** Presses a button of the editor's title bar, and returns the page of the view that has an element. */
async function openView(code: VSCode, button: string, selector: string): Promise<Frame> {
  await code.page.locator(`.editor-actions a[aria-label^="${button}"]`).click();
  return eventually(async () => {
    for (const frame of code.page.frames()) {
      if (frame.parentFrame() && (await frame.locator(selector).count()) > 0) return frame;
    }
    throw new Error(`no view has ${selector}`);
  });
}

async function selected(code: VSCode, line: number, characters: number): Promise<void> {
  await code.shows("#status\\.editor\\.selection", new RegExp(`Ln ${line}, Col \\d+ \\(${characters} selected\\)`));
}

/** Goes to the light theme and back, and checks that a text of a view has the colour of each. */
async function followsTheTheme(code: VSCode, view: Frame, name: string, text: string, property: string): Promise<void> {
  for (const [theme, colour] of Object.entries({ light: "rgb(59, 59, 59)", dark: "rgb(204, 204, 204)" })) {
    await code.command("Toggle between Light/Dark Themes");
    await view.locator(`body.vscode-${theme}`).waitFor();
    assert.equal(await view.locator(text).first().evaluate((element, name) => getComputedStyle(element).getPropertyValue(name), property), colour);
    await code.screenshot(`${name}-${theme}`);
  }
}

let chart: Frame;
let table: Frame;

async function rowsAre(count: number, last: string[]): Promise<void> {
  await eventually(async () => {
    assert.equal(await table.locator("tbody tr").count(), count);
    assert.deepEqual(await table.locator("tbody tr:last-child td").allTextContents(), last);
  });
}

test("draws the flowchart with one click, and keeps text as text", async (code) => {
  await code.open("resto.e");
  chart = await openView(code, "Show Flowchart", ".chart svg");
  await code.shows(chart.locator(".decision"), "b <> 0");
  await code.shows(chart.locator(".data"), markup);
  assert.equal(await chart.locator("img, b").count(), 0);
  const refused = await chart.evaluate(
    () =>
      new Promise((resolve) => {
        document.addEventListener("securitypolicyviolation", (event) => {
          resolve(event.effectiveDirective);
        });
        new Image().src = "data:image/svg+xml,<svg/>";
      }),
  );
  assert.equal(refused, "img-src");
});

test("redraws as the user types, and keeps the last good picture", async (code) => {
  await code.goTo(10);
  await code.type("leer(");
  await code.shows(chart.locator(".notice"), "último diagrama correcto");
  await code.shows(chart.locator(".old .decision"), "b <> 0");
  await code.screenshot("flowchart-broken");
  await code.type("a);");
  await code.shows(chart.locator(".chart:not(.old) .data"), "leer(a)");
  await chart.locator(".notice").waitFor({ state: "hidden" });
  await code.command("File: Revert File");
  await chart.locator(".data", { hasText: "leer(a)" }).waitFor({ state: "detached" });
});

test("goes to the source of a statement that shares a box", async (code) => {
  await chart.locator("[data-step]", { hasText: "b := resto" }).click();
  await selected(code, 6, "b := resto;".length);
});

test("zooms", async (code) => {
  const width = async () => Number(await chart.locator("svg").getAttribute("width"));
  await chart.locator("button.actual").click();
  const actual = await width();
  await chart.locator("button.in").click();
  assert.equal(await width(), Math.floor(actual * 1.25));
  await chart.locator(".decision").hover();
  await code.page.keyboard.down("Control");
  await code.page.mouse.wheel(0, -100);
  await code.page.keyboard.up("Control");
  await code.shows(chart.locator("button.actual"), "156 %");
  await code.press("0");
  await eventually(async () => {
    assert.ok((await width()) <= actual);
  });
});

test("saves the picture", async (code) => {
  await chart.locator("button.save").click();
  await code.shows(".quick-input-widget", "Guardar el diagrama");
  await eventually(async () => {
    assert.match(await code.page.locator(".quick-input-widget input[type=text]").inputValue(), /resto\.svg$/);
  });
  await code.press("Enter");
  await eventually(() => {
    assert.match(fs.readFileSync(path.join(code.folder, "resto.svg"), "utf8"), /^<svg .*fill="#ffffff".*b &lt;&gt; 0.*<\/svg>\n$/s);
  });
});

test("lights the current statement, forwards and backwards", async (code) => {
  const lit = (text: string) => code.shows(chart.locator("[data-step].current"), text);
  await code.command("Focus First Editor Group");
  await code.goTo(5);
  await code.press("F9", "F5");
  await lit("a := b");
  await followsTheTheme(code, chart, "flowchart", "text", "fill");
  await chart.locator("button.fit").click(); // a step with the focus in the chart must not cover it with the source
  await code.press("F10");
  await lit("b := resto");
  await code.debugButton("Step Over");
  await lit("b <> 0");
  await code.debugButton("Step Back");
  await lit("b := resto");
  await code.command("Remove All Breakpoints");
  await code.debugButton("Continue");
  await lit("a := a / b");
  await code.debugButton("Stop");
  await code.finished();
  await chart.locator(".band").waitFor({ state: "detached" });
});

test("follows the editor to another program", async (code) => {
  await code.command("Focus First Editor Group");
  await code.open("primos.e");
  await code.shows(chart.locator(".counter"), "n desde 2 hasta limite");
  await code.shows(".tab", "Diagrama: primos.e");
});

test("starts the debugger for the trace table, which grows and shrinks", async (code) => {
  await code.open("resto.e");
  table = await openView(code, "Show Trace Table", ".trace");
  await code.shows(table.locator(".notice"), "F10");
  await code.press("F10");
  await rowsAre(1, ["1", "1", "a := 6;", "6"]);
  await code.debugButton("Step Over");
  await rowsAre(2, ["2", "2", "b := 4;", "6", "4"]);
  assert.equal(await table.locator("tr:last-child .changed").textContent(), "4");
  await code.debugButton("Step Over");
  await rowsAre(3, ["3", "3", "mientras (b <> 0)", "6", "4", "4 <> 0 → verdadero"]);
  await code.screenshot("trace-step");
  await code.debugButton("Step Back");
  await rowsAre(2, ["2", "2", "b := 4;", "6", "4"]);
});

test("ends the table with the error, and goes to a row's source", async (code) => {
  await code.debugButton("Continue");
  await code.shows(table.locator("tr.error"), "entre cero");
  assert.equal(await table.locator("td.output", { hasText: markup }).count(), 1);
  assert.equal(await table.locator("img, b").count(), 0);
  await followsTheTheme(code, table, "trace", "td.statement", "color");
  await table.locator("td", { hasText: "resto := a _mod b;" }).first().click();
  await selected(code, 4, "resto := a _mod b;".length);
  await code.debugButton("Stop");
  await code.finished();
});

test("keeps the table of a program that runs to its end", async (code) => {
  await code.open("primos.e");
  await code.press("F5");
  await code.shows(table.locator("tbody tr:last-child"), "escribir('\\n');");
  await code.shows(".tab", "Prueba de escritorio: primos.e");
  await code.finished();
});
