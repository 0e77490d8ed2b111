// The flowchart, the trace table and the extension's own page.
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

const crowded = `nombre := 'María de los Ángeles Fernández';
apellidos := 'García de la Torre y Villanueva';
cantidad := 3;
precio := 100 / 3;
total := cantidad * precio;
escribir('El total de la compra de hoy es de ');
leer(descuento);
`;

const wide = `leer(n);
segun (n)
    valor 1: escribir('Has elegido la primera opción');
    valor 2: escribir('Has elegido la segunda opción');
    defecto: escribir('No has elegido ninguna de las dos');
fin_segun;
`;

const test = inVSCode({
  laptop: true,
  files: {
    "resto.e": program,
    "primos.e": example("primos.e"),
    "mcd.e": example("mcd.e"),
    "compra.e": crowded,
    "ancho.e": wide,
    "largo.e": "para i desde 1 hasta 40 hacer\n    doble := 2 * i;\nfin_para;\nescribir(doble);\n",
  },
  settings: { "editor.autoClosingBrackets": "never" },
});

/** Presses a button of the editor's title bar, and returns the page of the view that has an element. */
async function openView(code: VSCode, button: string, selector: string): Promise<Frame> {
  await code.page.locator(`.editor-actions a[aria-label^="${button}"]`).click();
  return frameWith(code, selector);
}

function frameWith(code: VSCode, selector: string): Promise<Frame> {
  return eventually(async () => {
    for (const frame of code.page.frames()) {
      if (frame.parentFrame() && (await frame.locator(selector).count()) > 0) return frame;
    }
    throw new Error(`no view has ${selector}`);
  });
}

/** Checks that the cursor is at an indented statement, which is highlighted and which a key does not replace. */
async function pointsAt(code: VSCode, line: number, statement: string): Promise<void> {
  await code.shows("#status\\.editor\\.selection", new RegExp(`Ln ${line}, Col 5\\s*$`));
  const highlight = code.page.locator('.monaco-editor.focused .view-overlays [class*="TextEditorDecorationType"].cdr');
  const outlined = () =>
    highlight.evaluateAll((all) => all.filter((e) => getComputedStyle(e).outlineStyle === "solid").length);
  await eventually(async () => {
    assert.equal(await outlined(), 1);
  });
  await code.screenshot(`pointed-${line}`);
  await code.type(" ");
  await code.shows(code.editor.locator(".view-line"), statement);
  await code.shows("#status\\.editor\\.selection", `Ln ${line}, Col 6`);
  await eventually(async () => {
    assert.equal(await outlined(), 0);
  });
  await code.command("File: Revert File");
}

/** Presses a view's Save button, and gives a name in place of the one that is offered. */
async function saveAs(code: VSCode, view: Frame, offered: string, name: string): Promise<void> {
  await view.locator("button.save").click();
  const box = code.page.locator(".quick-input-widget input[type=text]");
  // The box keeps its last text while it is hidden, and writes the offered name again once it has listed the folder.
  await code.shows(".quick-input-widget .monaco-list-row", /\.\./);
  await code.page.locator(".quick-input-widget .monaco-progress-container.active").waitFor({ state: "hidden" });
  await eventually(async () => {
    assert.equal(await box.inputValue(), path.join(code.folder, offered));
  });
  await box.fill(path.join(code.folder, name));
  await code.press("Enter");
  await box.waitFor({ state: "hidden" });
}

function saved(code: VSCode, name: string, content: RegExp): Promise<void> {
  return eventually(() => {
    assert.match(fs.readFileSync(path.join(code.folder, name), "utf8"), content);
  });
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

/** Waits until the table has these variables, each of them whole in view. */
function variablesInView(...names: string[]): Promise<void> {
  return eventually(async () => {
    const seen = await table.locator("main").evaluate((view) => {
      const left = view.querySelector("th.statement")?.getBoundingClientRect().right ?? 0;
      return [...view.querySelectorAll("th.variable")].flatMap((heading) => {
        const box = heading.getBoundingClientRect();
        return box.left >= left - 1 && box.right <= view.clientWidth + 1 ? [heading.textContent] : [];
      });
    });
    assert.deepEqual(seen, names);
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
  await code.clickInView(chart.locator("[data-step]", { hasText: "b := resto" }));
  await pointsAt(code, 6, "b := resto;");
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
  await saveAs(code, chart, "resto.svg", "resto.svg");
  await saved(code, "resto.svg", /^<svg .*fill="#ffffff".*b &lt;&gt; 0.*<\/svg>\n$/s);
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
  await code.command("Focus First Editor Group");
  await code.goTo(1);
  await code.press("Enter"); // every statement moves down
  await chart.locator(".band").waitFor({ state: "detached" });
  await code.debugButton("Continue");
  await lit("a := a / b");
  await code.debugButton("Stop");
  await code.finished();
  await chart.locator(".band").waitFor({ state: "detached" });
  await code.command("File: Revert File");
});

test("follows the editor to another program", async (code) => {
  await code.command("Focus First Editor Group");
  await code.open("primos.e");
  await code.shows(chart.locator(".counter"), "n desde 2 hasta limite");
  await code.shows(".tab", "Diagrama: primos.e");
});

test("opens a wide flowchart whole, with a shape for reading and another for writing", async (code) => {
  await code.open("ancho.e");
  await code.shows(chart.locator(".input"), "leer(n)");
  await code.shows(chart.locator(".output"), "primera opción");
  const { drawn, room, overflow } = await chart.locator("main").evaluate((view) => ({
    drawn: view.querySelector("svg")?.viewBox.baseVal.width ?? 0,
    room: view.clientWidth,
    overflow: view.scrollWidth - view.clientWidth,
  }));
  assert.ok(drawn > 1.5 * room);
  assert.equal(overflow, 0);
  await code.screenshot("flowchart-wide");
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
  await code.debugButton("Stop");
  await code.finished();
  await code.open("resto.e");
  await code.goTo(1);
  await code.press("Enter");
  await code.shows(table.locator(".notice"), "ha cambiado");
  await code.clickInView(table.locator("td", { hasText: "resto := a _mod b;" }).first());
  await pointsAt(code, 5, "resto := a _mod b;");
});

test("saves the table of a program that was stopped", async (code) => {
  await saveAs(code, table, "resto.csv", "resto.csv");
  await saved(code, "resto.csv", /^\uFEFFPaso;Línea;Instrucción;a;b;resto;.*entre cero/s);
  await saveAs(code, table, "resto.csv", "resto.md");
  await saved(code, "resto.md", /^\| Paso \| Línea \|/);
  await code.command("Focus First Editor Group");
});

test("keeps the table of a program that runs to its end", async (code) => {
  await code.open("primos.e");
  await code.press("F5");
  await code.shows(table.locator("tbody tr:last-child"), "escribir('\\n');");
  await code.shows(".tab", "Prueba de escritorio: primos.e");
  await code.finished();
});

test("shows the steps so far at a prompt, keeps the variables in view, and saves after the end", async (code) => {
  await code.open("mcd.e");
  await code.press("F5");
  await rowsAre(1, ["1", "3", "escribir('Primer número: ');", "Primer número: "]);
  await code.answer("Primer número", "18");
  await rowsAre(3, ["3", "5", "escribir('Segundo número: ');", "18", "", "Segundo número: "]);
  await code.screenshot("trace-prompt");
  await code.answer("Segundo número", "12");
  await code.shows(table.locator("tbody tr:last-child"), "escribir('\\n');");
  await code.finished();
  await variablesInView("a", "b", "resto");
  await code.screenshot("trace-end");
  await saveAs(code, table, "mcd.csv", "mcd.html");
  await saved(code, "mcd.html", /<h1>Prueba de escritorio de mcd.e.*máximo común divisor/s);
});

test("narrows the table to keep wide variables in view", async (code) => {
  await code.command("Focus First Editor Group");
  await code.open("compra.e");
  await code.press("F5");
  await code.shows(table.locator("tbody tr:last-child"), "El total de la compra");
  await variablesInView("nombre", "apellidos", "cantidad", "precio", "total");
  await code.screenshot("trace-crowded");
  await code.debugButton("Stop");
  await code.finished();
});

/** Waits until the table is longer than its page, and shows its last row. */
function lastRowInView(): Promise<void> {
  return eventually(async () => {
    const { above, below } = await table.locator("main").evaluate((view) => ({
      above: view.scrollTop,
      below: view.scrollHeight - view.clientHeight - view.scrollTop,
    }));
    assert.ok(above > 0 && below < 2, `${above} pixels are above the page, and ${below} below`);
  });
}

test("opens a long table at its current row, and stays there unless it is scrolled", async (code) => {
  const togglePanel = async () => {
    const height = () => table.evaluate(() => window.innerHeight);
    const before = await height();
    await code.command("View: Toggle Panel Visibility");
    await eventually(async () => {
      assert.notEqual(await height(), before);
    });
    await table.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
  };
  await code.command("Close All Editors");
  await code.open("largo.e");
  await code.goTo(4);
  await code.press("F9", "F5");
  await code.stoppedAt(4);
  table = await openView(code, "Show Trace Table", ".trace tbody");
  await lastRowInView();
  await togglePanel();
  await togglePanel();
  await lastRowInView();
  await table.locator("main").evaluate((view) => (view.scrollTop = 0));
  await togglePanel();
  await togglePanel();
  assert.equal(await table.locator("main").evaluate((view) => view.scrollTop), 0);
  await code.debugButton("Stop");
  await code.finished();
});

test("shows the pictures of the extension's page with no network", async (code) => {
  await code.command("Close All Editors");
  await code.command("Extensions: Show Enabled Extensions");
  await code.page.locator('.extension-list-item:has(.name:text-is("IPE"))').first().click();
  const page = await frameWith(code, "h2:text('In English')");
  await eventually(async () => {
    const pictures = page.locator("img");
    const loaded = await pictures.evaluateAll((all: HTMLImageElement[]) => all.map((img) => img.naturalWidth > 0));
    assert.deepEqual(loaded, [true, true, true]);
  });
  await code.command("View: Toggle Panel Visibility");
  await page.locator("img").last().scrollIntoViewIfNeeded();
  await code.screenshot("extension-page");
});

test("installs the notices of its libraries", (code) => {
  const extensions = path.join(code.folder, "../extensions");
  const installed = fs.readdirSync(extensions).find((name) => name.startsWith("ipe.ipe-")) ?? "";
  const notices = fs.readFileSync(path.join(extensions, installed, "THIRD-PARTY-NOTICES.txt"), "utf8");
  for (const library of ["Go runtime", "github.com/google/go-dap", "vscode-languageclient", "vscode-jsonrpc"]) {
    assert.match(notices, new RegExp(`^=+\\n${library} `, "m"));
  }
  assert.doesNotMatch(notices, /^(esbuild|github.com\/creack\/pty) /m); // they only build it and test it
  return Promise.resolve();
});
