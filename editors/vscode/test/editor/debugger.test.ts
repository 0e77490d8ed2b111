// The debugger in the hands of someone who presses the wrong key.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { eventually, example, inVSCode, type VSCode } from "./harness";

const area = "base := 3;\naltura := 4;\narea:=base*altura;\nescribir(area);\nescribir('fin');\n";

const test = inVSCode({
  laptop: true,
  files: {
    "mcd.e": example("mcd.e"),
    "area.e": area,
    "cero.e": "cuantos := entero(azar());\nmedia := 10 / cuantos;\nescribir(media);\n",
    "saludo.e": "escribir('¿Nombre? ');\nleer_cadena(nombre);\nescribir('Hola, ' || nombre);\n",
    "palindromo.pas": example("palindromo.mpas"),
  },
});

const variables = ".debug-variables .monaco-list-row";

async function debugTo(code: VSCode, file: string, line: number): Promise<void> {
  await code.open(file);
  await code.command("Remove All Breakpoints");
  await code.goTo(line);
  await code.press("F9");
  await code.page.locator(".codicon-debug-breakpoint").first().waitFor();
  await code.press("F5");
  await code.stoppedAt(line);
}

async function stop(code: VSCode): Promise<void> {
  await code.debugButton("Stop");
  await code.finished();
}

function breakpointsAre(code: VSCode, ...lines: number[]): Promise<void> {
  return eventually(async () => {
    const shown = await code.page.locator(".debug-breakpoints .line-number", { hasText: /\d/ }).allTextContents();
    assert.deepEqual(shown.map((text) => parseInt(text)), lines);
  });
}

test("an answer typed at a stop before a read goes to the read", async (code) => {
  const lines = example("mcd.e").split("\n");
  await debugTo(code, "mcd.e", lines.indexOf("leer(a);") + 1);
  await code.shows(code.terminal, "F10");
  await eventually(async () => {
    const notes = await code.editor.evaluate((view) => [...view.querySelectorAll("span")].map((span) => getComputedStyle(span, "::after").content));
    assert.match(notes.join(), /aún no se ha ejecutado.*F10/);
  });
  await code.screenshot("before-read");
  await code.type("18\n");
  await code.press("F10");
  await code.shows(variables, /^a\W+18$/);
  await stop(code);
  await code.reads(1, ...lines.slice(0, 8));
});

test("a stop selects no code, and a hover shows one name", async (code) => {
  await debugTo(code, "area.e", 4);
  await code.shows("#status\\.editor\\.selection", /^\s*Ln 4, Col 1\s*$/);
  await eventually(async () => {
    await code.page.mouse.move(0, 0);
    await code.editor.getByText("altura", { exact: true }).last().hover();
    await code.page.locator(".debug-hover-widget .value", { hasText: /^4$/ }).waitFor({ timeout: 5000 });
  });
  await code.page.mouse.move(0, 0);
});

test("the notice of a change goes when the change is undone, and comes back with it", async (code) => {
  const undo = async () => {
    const notice = await code.shows(".notification-toast", "Has cambiado el programa");
    await notice.hover(); // or it would go by itself in the end
    await code.press("Control+Z");
    await code.shows(code.editor.locator(".debug-inline-value"), /^base\s=\s3$/);
    await code.reads(1, "base := 3;");
    await notice.waitFor({ state: "hidden" });
    await code.page.mouse.move(0, 0);
  };
  await code.goTo(1);
  await code.type("7");
  await undo();
  await code.press("Control+Y");
  await undo();
});

test("breakpoints and stops follow the lines that are added while paused", async (code) => {
  await code.goTo(1);
  await code.type("@ uno\n@ dos\n");
  await code.shows(".notification-toast", "sigue en marcha la versión anterior");
  await code.goTo(7);
  await code.press("F9");
  await breakpointsAre(code, 6, 7);
  await code.press("F5");
  await code.stoppedAt(7);
  await code.press("Control+S");
  await (await code.shows(".notification-toast .monaco-button", "Reiniciar")).click();
  await code.stoppedAt(6);
  await breakpointsAre(code, 6, 7);
});

test("a restart with a typo ends the run, and the next one starts", async (code) => {
  await code.goTo(3);
  await code.type("1 ");
  await code.page.locator(".squiggly-error").first().waitFor();
  await code.debugButton("Restart");
  await code.finished();
  await code.shows(".notification-toast", /no puede empezar. Línea 3/);
  await code.command("Clear All Notifications");
  await code.goTo(3);
  await code.press("Delete", "Delete", "F5");
  await code.stoppedAt(6);
  await stop(code);
});

test("the debug console completes, and mending a variable takes the error away", async (code) => {
  await code.open("cero.e");
  await code.press("F5");
  await code.page.locator(".exception-widget").waitFor();
  await code.command("Debug Console: Focus on Debug Console View");
  await code.page.locator(".repl-input-wrapper .monaco-editor.focused").waitFor();
  await code.typeUntilOffered("cuan", "cuantos");
  await code.shows(".suggest-widget .monaco-list-row.focused", "cuantos");
  await code.press("Tab");
  await code.type(" := 2;");
  await code.press("Enter");
  await code.page.locator(".exception-widget").waitFor({ state: "detached" });
  await code.shows(".call-stack-state-message", "se ejecutará de nuevo");
  await code.stoppedAt(2);
  await code.shows(variables, /^cuantos\W+2$/);
  await code.page.locator(".repl-input-wrapper .monaco-editor.focused").waitFor();
  await code.press("F10");
  await code.shows(variables, /^media\W+5$/);
  await stop(code);
});

test("F5 restarts a program that was mended at its error, and starts one while another waits", async (code) => {
  await code.open("saludo.e");
  await code.press("F5");
  await code.shows(code.terminal, "¿Nombre?");
  await code.open("cero.e");
  await code.press("F5");
  await code.page.locator(".exception-widget").waitFor();
  await code.goTo(1, 12);
  await code.type("2 + ");
  const notice = await code.shows(".notification-toast", "versión anterior");
  await code.press("F5");
  await code.finished();
  await code.shows(code.terminal, /^\s*5/);
  await notice.waitFor({ state: "hidden" });
});

test("a new run replaces one that waits, in one terminal with the file's name", async (code) => {
  await code.command("Terminal: Kill All Terminals");
  await code.open("saludo.e");
  const play = code.page.locator('.editor-actions a[aria-label^="Run Program"]');
  for (const typed of ["uno", "dos"]) {
    await play.dblclick();
    await code.shows(code.terminal, /^¿Nombre\?\s*$/);
    await code.page.locator(".terminal-wrapper.active .xterm.focus").waitFor();
    await code.type(typed);
    await code.shows(code.terminal, typed);
  }
  await code.press("F5");
  await code.shows(code.terminal, /^¿Nombre\?\s*$/);
  await code.shows(".single-terminal-tab", "saludo.e"); // with several terminals there is a list instead
  await stop(code);
});

test("F5 in a view debugs the program beside it", async (code) => {
  await code.command("IPE: Show Flowchart");
  await code.page.locator(".tab", { hasText: "Diagrama" }).click();
  await code.page.frameLocator("iframe.webview").frameLocator("#active-frame").locator("svg").first().click();
  await code.press("F5");
  await code.answer("¿Nombre?", "Begoña");
  await code.shows(code.terminal, "Hola, Begoña");
  await code.finished();
  await code.command("Close All Editors");
});

test("an untitled program gets a plain name, and keeps its breakpoints", async (code) => {
  await code.command("Remove All Breakpoints");
  await code.command("IPE: New Program");
  await code.shows(".view-line", /Suma\slos\snúmeros/);
  await code.goTo(3);
  await code.press("F9", "F5");
  await eventually(async () => {
    assert.match(await code.page.locator(".quick-input-widget input[type=text]").inputValue(), /\/programa\.e$/);
  });
  await code.press("Enter");
  await code.stoppedAt(3);
  assert.equal(fs.readFileSync(path.join(code.folder, "programa.e"), "utf8"), fs.readFileSync("media/primero.e", "utf8"));
  assert.deepEqual(await code.page.locator(".tabs-container .tab .label-name").allTextContents(), ["programa.e"]);
  await stop(code);
});

test("a file runs in the language that the editor gives it", async (code) => {
  await code.open("palindromo.pas");
  await code.command("Change Language Mode");
  await code.shows(".quick-input-widget .monaco-list-row", "Auto Detect");
  await code.type("minipascal");
  await code.shows(".quick-input-widget .monaco-list-row.focused", "Mini-Pascal");
  await code.press("Enter");
  await code.shows("#status\\.editor\\.mode", "Mini-Pascal");
  await code.press("F5");
  await code.shows(code.terminal, "Escribe una palabra:");
  await stop(code);
});

test("a terminal that is slow to start is told of, until it is there", async (code) => {
  code.write("mudo", '#!/bin/sh\nuntil [ -e "$0.ya" ]; do sleep 0.1; done\nexec /bin/sh\n');
  const profile = { "terminal.integrated.automationProfile.linux": { path: path.join(code.folder, "mudo") } };
  code.write(".vscode/settings.json", JSON.stringify({ ...profile, "window.title": "mudo" }));
  await eventually(async () => {
    assert.equal(await code.page.title(), "mudo"); // the settings have been read
  });
  await code.open("saludo.e");
  await code.press("F5");
  await code.shows(".notification-toast", "El terminal tarda en abrirse");
  code.write("mudo.ya", "");
  await code.page.locator(".terminal-wrapper.active .xterm.focus").waitFor(); // the program asks
  await code.page.locator(".notification-toast").waitFor({ state: "hidden", timeout: 5000 }); // before it would go by itself
  await stop(code);
});
