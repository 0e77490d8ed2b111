// The main job, as a student does it.
import assert from "node:assert/strict";
import { eventually, example, inVSCode } from "./harness";

const test = inVSCode({
  files: {
    "mcd.e": example("mcd.e"),
    "suma.e": "escribir('¿Total? '); leer(total);\ntotal = total + 1;\nsi (total>9) entonces\nescribir(total);\nfin_si;\n",
    "saludo.e": "escribir('¿Nombre? ');\nleer_cadena(nombre);\nescribir('Hola, ' || nombre);\n",
  },
});

test("goes to the error that stops a program from starting", async (code) => {
  await code.open("suma.e");
  await code.page.locator(".squiggly-error").waitFor();
  await code.press("F5");
  await code.shows(".notification-toast", /no puede empezar. Línea 2: .*«:=»/);
  await code.shows("#status\\.editor\\.selection", "Ln 2, Col 7");
  await code.finished();
  await code.command("Clear All Notifications"); // a dialog would be in the way
  assert.equal(await code.page.locator(".monaco-dialog-box").count(), 0);
});

test("shows an error and applies its fix", async (code) => {
  await code.goTo(1);
  await code.press("F8");
  await code.shows(".marker-widget", "«:=»");
  await code.press("Escape", "Control+.");
  await code.shows(".action-widget .monaco-list-row.focused", ":=");
  await code.press("Enter");
  await code.reads(2, "total := total + 1;");
  await code.page.locator(".squiggly-error").waitFor({ state: "detached" });
});

test("completes a variable", async (code) => {
  await code.goTo(6);
  await code.type("escribir(tot");
  await code.press("Control+Space");
  await code.shows(".suggest-widget .monaco-list-row.focused", "total");
  await code.press("Tab", "End");
  await code.type(";");
  await code.reads(6, "escribir(total);");
});

test("explains a word on hover", async (code) => {
  await eventually(async () => {
    await code.page.mouse.move(0, 0);
    await code.editor.getByText("leer", { exact: true }).hover();
    await code.page.locator(".monaco-hover", { hasText: /leer\(.*número/s }).waitFor({ timeout: 5000 });
  });
  await code.page.mouse.move(0, 0);
});

test("formats", async (code) => {
  await code.command("Format Document");
  await code.reads(3, "si (total > 9) entonces", "    escribir(total);", "fin_si;");
});

test("saves and runs with the play button", async (code) => {
  await code.page.locator('.editor-actions a[aria-label^="Run Program"]').click();
  await code.answer("¿Total?", "40");
  await code.shows(code.terminal, "4141");
  await code.finished();
});

test("debugs with F5 and no launch.json, both ways", async (code) => {
  await code.command("Close All Editors");
  await code.open("mcd.e");
  await code.goTo(11);
  await code.press("F9");
  await code.page.locator(".codicon-debug-breakpoint").first().waitFor();
  await code.press("F5");
  await code.answer("Primer número:", "48");
  await code.answer("Segundo número:", "18");

  const variables = ".debug-variables .monaco-list-row";
  await code.stoppedAt(11);
  await code.shows(variables, /^resto\W+12$/);
  await code.shows(variables, /^a\W+18$/);
  await code.shows(code.editor, /resto\s=\s12/); // an inline value

  await code.debugButton("Step Back");
  await code.stoppedAt(10);
  await code.shows(variables, /^a\W+48$/);

  await code.command("Remove All Breakpoints");
  await code.debugButton("Continue");
  await code.shows(code.terminal, "El máximo común divisor es 6");
  await code.finished();
});

test("runs with Ctrl+F5, past a breakpoint", async (code) => {
  await code.open("saludo.e");
  await code.goTo(3);
  await code.press("F9", "Control+F5");
  await code.answer("¿Nombre?", "Begoña");
  await code.shows(code.terminal, "Hola, Begoña");
  await code.finished();
});

test("follows a launch.json, and takes input in the debug console", async (code) => {
  const launch = { type: "ipe", request: "launch", name: "Consola", program: "${workspaceFolder}/saludo.e", console: "internalConsole" };
  code.write(".vscode/launch.json", JSON.stringify({ version: "0.2.0", configurations: [launch] }));
  await code.command("Remove All Breakpoints");
  await code.command("Show Run and Debug");
  await code.shows(".start-debug-action-item", "Consola");
  await code.press("F5");
  await code.shows(".repl .monaco-list-row", "¿Nombre?");
  await code.page.locator(".repl-input-wrapper .monaco-editor.focused").waitFor();
  await code.type("Iñaki");
  await code.press("Escape", "Enter");
  await code.shows(".repl .monaco-list-row", "Hola, Iñaki");
  await code.finished();
});

test("opens the walkthrough, and a first program from it", async (code) => {
  await code.command("IPE: Get Started");
  await code.shows(".getting-started-step", "Write a program");
  await code.page.frameLocator("iframe.webview").frameLocator("#active-frame").getByText("The light bulb mends it").waitFor();
  await (await code.shows(".getting-started-step .monaco-button", "New Program")).click();
  await code.shows(".view-line", /Suma\slos\snúmeros/);
  await code.shows(".statusbar-item", "es2017");
});
