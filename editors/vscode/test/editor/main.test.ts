// The main job, as a student does it.
import assert from "node:assert/strict";
import { eventually, example, inVSCode } from "./harness";

const test = inVSCode({ files: { "mcd.e": example("mcd.e"), "suma.e": "leer(total);\ntotal = total + 1;\nsi (total>9) entonces\nescribir(total);\nfin_si;\n" } });

test("shows an error and applies its fix", async (code) => {
  await code.open("suma.e");
  await code.page.locator(".squiggly-error").waitFor();
  await code.press("F8");
  await code.shows(".marker-widget", "«:=»");
  await code.press("Escape", "Control+.");
  await code.shows(".action-widget .monaco-list-row.focused", ":=");
  await code.press("Enter");
  await code.page.locator(".squiggly-error").waitFor({ state: "detached" });
  assert.equal((await code.lines())[1], "total := total + 1;");
});

test("completes a variable", async (code) => {
  await code.goTo(6);
  await code.type("escribir(tot");
  await code.press("Control+Space");
  await code.shows(".suggest-widget .monaco-list-row.focused", "total");
  await code.press("Tab", "End");
  await code.type(";");
  await eventually(async () => {
    assert.equal((await code.lines())[5], "escribir(total);");
  });
});

test("explains a word on hover", async (code) => {
  await code.goTo(1, 2);
  await code.command("Show or Focus Hover");
  await code.shows(".monaco-hover", /leer\(.*número/s);
  await code.press("Escape");
});

test("formats", async (code) => {
  await code.command("Format Document");
  await eventually(async () => {
    assert.deepEqual((await code.lines()).slice(2, 5), ["si (total > 9) entonces", "    escribir(total);", "fin_si;"]);
  });
});

test("debugs with F5 and no launch.json, both ways", async (code) => {
  await code.open("mcd.e");
  await code.goTo(11);
  await code.press("F9");
  await code.page.locator(".codicon-debug-breakpoint").first().waitFor();
  await code.press("F5");

  // No click: the terminal takes the focus by itself.
  await code.shows(code.terminal, "Primer número:");
  await code.page.locator(".terminal-wrapper.active .xterm.focus").waitFor();
  await code.type("48\n");
  await code.shows(code.terminal, "Segundo número:");
  await code.type("18\n");

  const variables = ".debug-variables .monaco-list-row";
  await code.stoppedAt(11);
  await code.shows(variables, /^resto\W+12$/);
  await code.shows(variables, /^a\W+18$/);
  await code.shows(code.editor, /resto\s=\s12/); // an inline value
  await code.screenshot("debugging");

  await code.debugButton("Step Back");
  await code.stoppedAt(10);
  await code.shows(variables, /^a\W+48$/);

  await code.command("Remove All Breakpoints");
  await code.debugButton("Continue");
  await code.shows(code.terminal, "El máximo común divisor es 6");
  await code.finished();
});

test("runs with Ctrl+F5, past a breakpoint", async (code) => {
  await code.open("mcd.e");
  await code.goTo(11);
  await code.press("F9", "Control+F5");
  await code.page.locator(".terminal-wrapper.active .xterm.focus").waitFor();
  await code.type("35\n21\n");
  await code.shows(code.terminal, "El máximo común divisor es 7");
  await code.finished();
});

test("saves and runs with the play button", async (code) => {
  await code.open("suma.e");
  await code.page.locator('.editor-actions a[aria-label^="Run Program"]').click();
  await code.page.locator(".terminal-wrapper.active .xterm.focus").waitFor();
  await code.type("40\n");
  await code.shows(code.terminal, "4141");
  await code.finished();
});
