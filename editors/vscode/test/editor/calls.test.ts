// A recursive function and a long list in the debugger, forwards and back.
import assert from "node:assert/strict";
import { eventually, inVSCode, type VSCode } from "./harness";

const program = `funcion suma(v, n)
    si (n = 0) entonces
        devolver 0;
    fin_si;
    devolver v[n] + suma(v, n - 1);
fin_funcion;
datos := lista(250, 1);
n := 3;
total := suma([18, 12, 5], n) + datos[101];
escribir(total);
`;

const byReference = `procedimiento muestra(ref v)
    escribir(v);
fin_procedimiento;
datos := [18, 12, 5];
muestra(datos);
`;

const test = inVSCode({ files: { "suma.e": program, "muestra.e": byReference } });

const variables = ".debug-variables .monaco-list-row";
const frames = ".debug-call-stack .stack-frame .label";

function stackIs(code: VSCode, ...names: string[]): Promise<void> {
  return eventually(async () => {
    assert.deepEqual(await code.page.locator(frames).allTextContents(), names);
  });
}

// VS Code redraws the variables a moment after each stop or change, and a click on the old rows is lost. So these try again.

function setExpanded(code: VSCode, name: RegExp, expanded: boolean): Promise<void> {
  return eventually(async () => {
    const row = await code.shows(variables, name);
    const now = await row.getAttribute("aria-expanded");
    if (now !== String(expanded)) await row.locator(".monaco-tl-twistie").click({ timeout: 5000 });
    await row.and(code.page.locator(`[aria-expanded="${expanded}"]`)).waitFor({ timeout: 5000 });
  });
}

async function setValue(code: VSCode, name: RegExp, value: string): Promise<void> {
  await eventually(async () => {
    await (await code.shows(variables, name)).dblclick({ timeout: 5000 });
    await code.page.locator(".debug-variables .monaco-inputbox input").fill(value, { timeout: 5000 });
  });
  await code.press("Enter");
}

const call = (n: number): string => `suma([18, 12, 5], ${n})`;

test("the stack has each call, with its own variables", async (code) => {
  await code.open("suma.e");
  await code.goTo(3);
  await code.press("F9");
  await code.page.locator(".codicon-debug-breakpoint").first().waitFor();
  await code.press("F5");
  await code.stoppedAt(3);
  await stackIs(code, call(0), call(1), call(2), call(3), "programa principal");
  await (await code.shows(frames, call(2))).click();
  await code.shows(variables, /^n\W+2$/);
  await eventually(async () => {
    await code.page.mouse.move(0, 0);
    await code.editor.locator(".view-line", { hasText: /devolver.v\[/ }).getByText("v", { exact: true }).first().hover();
    await code.page.locator(".debug-hover-widget .value", { hasText: /^12$/ }).waitFor({ timeout: 5000 });
  });
  await code.screenshot("calls-stack");
});

test("step out shows the value returned, and step back undoes it", async (code) => {
  await code.debugButton("Step Out");
  await code.shows(variables, /^devuelto por suma\W+0$/);
  await code.debugButton("Step Out");
  await code.shows(variables, /^devuelto por suma\W+18$/);
  await stackIs(code, call(2), call(3), "programa principal");
  await code.screenshot("calls-returned");
  await code.debugButton("Step Back");
  await code.shows(variables, /^devuelto por suma\W+0$/);
  await code.debugButton("Step Back");
  await code.stoppedAt(3);
  await code.command("Remove All Breakpoints");
  await code.debugButton("Reverse");
  await code.stoppedAt(7);
  await stackIs(code, "programa principal");
});

test("a list opens in pages that count from 1, and an element can be set", async (code) => {
  for (const line of [8, 9]) {
    await code.debugButton("Step Over");
    await code.stoppedAt(line);
  }
  await code.shows(variables, /^n\W+3$/);
  await setExpanded(code, /^datos/, true);
  await code.shows(variables, /^\[1\.\.100\]/);
  await setExpanded(code, /^\[101\.\.200\]/, true);
  await setValue(code, /^\[101\]/, "65");
  await code.shows(variables, /^\[101\]\W+65$/);
  await code.screenshot("calls-list");
  await setExpanded(code, /^datos/, false);
  await code.debugButton("Step Over");
  await code.shows(variables, /^total\W+100$/);
  await code.debugButton("Step Back");
  await code.stoppedAt(9);
  await code.debugButton("Stop");
  await code.finished();
});

test("a short stack offers no more frames after a step in the same call", async (code) => {
  await code.goTo(3);
  await code.press("F9");
  await code.page.locator(".codicon-debug-breakpoint").first().waitFor();
  await code.press("F5");
  await code.stoppedAt(3);
  await stackIs(code, call(0), call(1), call(2), call(3), "programa principal");
  await code.debugButton("Step Back");
  await code.stoppedAt(2);
  assert.equal(await code.page.locator(".debug-call-stack .load-all").count(), 0);
  await stackIs(code, call(0), call(1), call(2), call(3), "programa principal");
  await code.debugButton("Stop");
  await code.finished();
});

test("a call's name follows an element that is set", async (code) => {
  await code.open("muestra.e");
  await code.goTo(2);
  await code.press("F9");
  await code.page.locator(".editor-instance .codicon-debug-breakpoint").first().waitFor();
  await code.press("F5");
  await code.stoppedAt(2);
  await setExpanded(code, /^v\W/, true);
  await setValue(code, /^\[2\]/, "7");
  await stackIs(code, "muestra([18, 7, 5])", "programa principal");
  await code.shows(variables, /^\[2\]\W+7$/);
  await code.screenshot("calls-set");
  await code.debugButton("Stop");
  await code.finished();
});
