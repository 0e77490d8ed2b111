// Cases in the Testing view, on a small laptop.
import assert from "node:assert/strict";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import type { Locator } from "playwright-core";
import { eventually, inVSCode, type VSCode } from "./harness";

const larger = `escribir('¿Números? ');
leer(a);
leer(b);
si (a > b) entonces
    escribir(a);
si_no
    escribir(a - b);
fin_si;
si (a = 1000) entonces
    escribir('mil');
fin_si;
`;

const files = { "el más alto.e": larger, "el más alto.sll": "", "dado.e": "escribir(azar());\n" };
const test = inVSCode({ laptop: true, files });

const folder = "el más alto.pruebas";
const saveCase = "IPE: Save the Last Run as a Test Case";
const toast = ".notification-toast";

function row(code: VSCode, label: string): Locator {
  return code.page.locator(`.test-explorer .monaco-list-row[aria-label^="${label}"]`);
}

async function click(code: VSCode, label: string, button: string): Promise<void> {
  await row(code, label).hover();
  await row(code, label).locator(`a[aria-label="${button}"]`).click();
}

function read(code: VSCode, file: string): string {
  return fs.readFileSync(path.join(code.folder, file), "utf8");
}

test("with no cases, the view says how to make the first", async (code) => {
  await code.open("el más alto.e");
  await code.page.locator('.activitybar a[aria-label^="Testing"]').click();
  const welcome = await code.shows(".welcome-view-content", "suma.pruebas");
  await welcome.locator(".monaco-button", { hasText: "Save" }).click();
  await code.shows(toast, "Aún no has ejecutado ningún programa");
  await code.screenshot("testing-welcome");
  await code.command("Notifications: Clear All Notifications");
});

test("a run is saved as a case, without the answer that was rejected", async (code) => {
  await code.open("el más alto.e");
  await code.press("Control+F5");
  await code.answer("¿Números?", "nueve");
  await code.answer("no es un número", "9 4");
  await code.finished();
  await code.command(saveCase);
  await code.shows(toast, `Caso 1 guardado en «${folder}». Comprueba`);
  assert.deepEqual([read(code, `${folder}/1.in`), read(code, `${folder}/1.out`)], ["9 4\n", "¿Números? 9"]);
  await row(code, "Caso 1 (Passed)").waitFor();
  assert.equal(await row(code, "el más alto.sll").count(), 0, "a grammar has no cases");
  await code.screenshot("testing-saved");
  await code.command(saveCase);
  const refusal = await code.shows(toast, "El caso 1 ya tiene esa entrada");
  assert.deepEqual(fs.readdirSync(path.join(code.folder, folder)), ["1.in", "1.out"]);
  await refusal.locator(".monaco-button", { hasText: "Abrir sus archivos" }).click();
  await code.shows(".tab", "1.in");
  await code.shows(".tab.active", "1.out");
  await code.reads(1, "¿Números? 9");
  await code.command("Close All Editors");
  await code.open("el más alto.e");
  await code.command("Notifications: Clear All Notifications");
});

test("cases follow their files, and one that fails shows at the statement that wrote", async (code) => {
  code.write(`${folder}/otro.in`, "2\r\n7\r\n");
  await row(code, "Caso otro").waitFor();
  fs.renameSync(path.join(code.folder, folder, "otro.in"), path.join(code.folder, folder, "2.in"));
  code.write(`${folder}/2.out`, "¿Números? 7\r\n");
  await row(code, "Caso otro").waitFor({ state: "detached" });
  await row(code, "Caso 2").waitFor();
  await click(code, "el más alto.e", "Run Test with Coverage");
  await row(code, "Caso 1 (Passed)").waitFor();
  await row(code, "Caso 2 (Failed)").waitFor();
  const message = await code.shows(".test-error-content-widget", "-5");
  const statement = await code.shows(code.editor.locator(".view-line"), /a\s-\sb/);
  await eventually(async () => {
    const [at, line] = [await message.boundingBox(), await statement.boundingBox()];
    assert.ok(at && line && Math.abs(at.y - line.y) < line.height / 2);
  });
});

test("coverage marks the one line that no case reaches", async (code) => {
  await eventually(async () => {
    assert.equal(await code.page.locator(".coverage-deco-gutter.coverage-deco-miss").count(), 1);
    assert.equal(await code.page.locator(".coverage-deco-gutter.coverage-deco-hit").count(), 7);
  });
  await code.screenshot("testing-failed");
});

test("a failure opens to both outputs and its input", async (code) => {
  await code.page.locator(".test-error-content-widget").click({ position: { x: 30, y: 8 } });
  await code.shows(".monaco-diff-editor .editor.original", /Números\?\s7/);
  await code.shows(".monaco-diff-editor .editor.modified", /Números\?\s-5/);
  await code.shows(".peekview-title", "Entrada: 2 ↵ 7");
  await code.screenshot("testing-diff");
  await code.press("Escape");
});

test("a case is debugged with its input, and a run that is stopped makes no case", async (code) => {
  await code.open("el más alto.e");
  await code.goTo(7);
  await code.press("F9");
  await click(code, "Caso 2", "Debug Test");
  await code.stoppedAt(7);
  await code.shows(code.editor, /a\s=\s2,\sb\s=\s7/);
  await code.screenshot("testing-debug");
  await code.debugButton("Stop");
  await code.finished();
  await code.command(saveCase);
  await code.shows(toast, "se detuvo antes del final");
});

test("a debugged run that went back is saved with nothing twice", async (code) => {
  await code.open("el más alto.e");
  await code.press("F5");
  await code.answer("¿Números?", "3 3");
  await code.stoppedAt(7);
  await code.debugButton("Reverse");
  await code.stoppedAt(1);
  await code.debugButton("Continue");
  await code.stoppedAt(7);
  await code.debugButton("Continue");
  await code.finished();
  await code.command(saveCase);
  await row(code, "Caso 3 (Passed)").waitFor();
  assert.deepEqual([read(code, `${folder}/3.in`), read(code, `${folder}/3.out`)], ["3 3\n", "¿Números? 0"]);
});

test("a mended program is saved before it is tested", async (code) => {
  await code.open("el más alto.e");
  await code.goTo(7, 14);
  await code.press("Delete", "Delete", "Delete", "Delete");
  await click(code, "Caso 2", "Run Test");
  await row(code, "Caso 2 (Passed)").waitFor();
});

test("a case that random numbers make fail says so, and offers those of the tests", async (code) => {
  await code.open("dado.e");
  await code.press("Control+F5");
  await code.shows(code.terminal, /0\.\d{3}/);
  await code.finished();
  await code.command(saveCase);
  const notice = await code.shows(toast, "usa números al azar");
  await row(code, "Caso 1 (Failed)").waitFor();
  await code.screenshot("testing-random");
  fs.rmSync(path.join(code.folder, "dado.pruebas"), { recursive: true });
  await row(code, "dado.e").waitFor({ state: "detached" });
  await notice.locator(".monaco-button", { hasText: "Ejecutar como en las pruebas" }).click();
  await code.shows(code.terminal, "0.35845049");
  await code.finished();
  await code.command(saveCase);
  await code.shows(toast, "Caso 1 guardado en «dado.pruebas». Comprueba");
  await code.command("Notifications: Clear All Notifications");
});

test("the settings choose the dialect and how outputs are compared", async (code) => {
  code.write("mitad.e", "escribir('Da ');\nescribir(7 / 2);\n");
  code.write("mitad.pruebas/1.ans", "El resultado es 3.5");
  await code.open("dado.e"); // the dialect is shown only for a program
  for (const [dialect, state] of Object.entries({ "es2017+": "Passed", en2023: "Failed" })) {
    code.write(".vscode/settings.json", JSON.stringify({ "ipe.testMatch": "numbers", "ipe.dialect": dialect }));
    await code.shows(".statusbar-item", dialect);
    await click(code, "mitad.e", "Run Test");
    await row(code, `mitad.e (${state})`).waitFor();
  }
});

/** Whether some process has a text in its command line. */
function isRunning(text: string): boolean {
  return fs.readdirSync("/proc").some((id) => {
    try {
      return /^\d+$/.test(id) && fs.readFileSync(`/proc/${id}/cmdline`, "utf8").includes(text);
    } catch {
      return false; // it has just ended
    }
  });
}

test("cancelling ends the process, here of another language", async (code) => {
  code.write("sin fin.mpas", "program p;\nvar i: integer;\nbegin\n  while 1 = 1 do begin i := 1; end\nend.\n");
  // Enough to outlast the harness's patience, so that the process cannot end by itself.
  for (let i = 0; i < 30 * os.availableParallelism(); i++) code.write(`sin fin.pruebas/${i}.out`, "");
  await click(code, "sin fin.mpas", "Run Test");
  const program = path.join(code.folder, "sin fin.mpas");
  await eventually(() => {
    assert.ok(isRunning(program));
  });
  await code.page.locator('.sidebar a[aria-label^="Cancel Test Run"]:visible').first().click();
  await eventually(() => {
    assert.ok(!isRunning(program));
  });
});
