// Typing to a program, and making room for it, on a small laptop.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { eventually, inVSCode, type VSCode } from "./harness";

const sum = `escribir('¿Primer número? ');
leer(a);
escribir('¿Segundo? ');
leer(b);
escribir('Suma: ');
escribir(a + b);
`;

function menu(lastRow: number): string {
  return `repetir
    _borrar;
    _lugar(10, 10); escribir('Doble ---> 1');
    _lugar(12, 10); escribir('Mitad ---> 2');
    _lugar(13, 10); escribir('Salir ---> 0');
    _lugar(${lastRow}, 10); escribir('Opción: ');
    leer(opcion);
hasta (opcion = 0);
escribir('Adiós');
${"@ Un comentario\n".repeat(30)}`;
}

const double = "leer(n);\nleer_cadena(cosa);\nescribir(2 * n);\nescribir(cosa);\n";

/** A shell that is as slow to start as a test wants: it waits while the folder has a file with this name. */
const brake = "freno";
const shell = { path: "/bin/sh", args: ["-c", `while [ -e ${brake} ]; do sleep 0.1; done; exec /bin/sh`] };

const test = inVSCode({
  laptop: true,
  settings: { "terminal.integrated.automationProfile.linux": shell },
  files: {
    "doble.e": double,
    "roto.e": "leer(n;\n",
    "sin fin.e": "mientras (1 = 1) hacer\n    n := 1;\nfin_mientras;\n",
    "suma.e": sum,
    "menu.e": menu(15),
    "alto.e": menu(60),
  },
});

/** The rows of the terminal, blank ones included. */
async function rows(code: VSCode): Promise<string[]> {
  const texts = await code.terminal.locator("> div").allTextContents();
  return texts.map((text) => text.replaceAll("\u00a0", " ").trimEnd());
}

function screenHas(code: VSCode, from: number, ...lines: string[]): Promise<void> {
  return eventually(async () => {
    assert.deepEqual((await rows(code)).slice(from - 1, from - 1 + lines.length), lines);
  });
}

async function focusTerminal(code: VSCode): Promise<void> {
  await code.page.locator(".terminal-wrapper.active .xterm-screen").click();
  await code.page.locator(".terminal-wrapper.active .xterm.focus").waitFor();
}

const hint = " En pausa: la lectura aún no se ha ejecutado. Pulsa F10.";

/** Waits until the extension has heard of a launch, which takes less than a finger does to reach another key. */
async function keysAreKept(code: VSCode): Promise<void> {
  await code.shows(".statusbar-item", "Lo que teclees");
}

// It comes first, since a window's first launch has the most steps.
test("an answer typed before the terminal opens goes to the program, and not into it", async (code) => {
  const play = code.page.locator('.editor-actions a[aria-label^="Run Program"]');
  const ways = [() => code.press("F5"), () => code.press("Control+F5"), () => play.click()];
  for (const [index, launch] of ways.entries()) {
    await code.open("doble.e");
    await code.shows(".statusbar-item", "es2017");
    await code.goTo(1, 5);
    code.write(brake, "");
    await launch();
    await keysAreKept(code);
    await code.press(`${index + 1}`, "9", "Backspace", "Delete", "2", "Enter");
    await code.typeAccented("´", "á");
    await code.type("reas\n");
    fs.rmSync(path.join(code.folder, brake));
    await screenHas(code, 1, `${index + 1}2`, "áreas", `${20 * index + 24}áreas`);
    await code.finished();
    assert.equal((await code.lines()).join("\n"), double);
    assert.equal(await code.page.locator(".tab.dirty").count(), 0);
    await code.command("Terminal: Kill All Terminals");
    await code.page.mouse.move(0, 0);
  }
});

test("the keys edit the code again after a launch that is refused, and after Esc", async (code) => {
  await code.open("roto.e");
  await code.page.locator(".squiggly-error").waitFor();
  await code.press("F5");
  await code.shows(".notification-toast", "no puede empezar");
  await code.shows("#status\\.editor\\.selection", "Ln 1, Col 6");
  await code.type("u");
  await code.reads(1, "leer(un;");
  await code.command("Revert and Close Editor");

  await code.open("sin fin.e");
  await code.press("Control+F5");
  await code.page.locator(".debug-toolbar").waitFor();
  await code.type("7");
  const note = await code.shows(".statusbar-item", "Lo que teclees");
  await code.press("Escape");
  await note.waitFor({ state: "hidden" });
  await code.type("@ ");
  await code.reads(1, "@ mientras (1 = 1) hacer");
  await code.debugButton("Stop");
  await code.finished();
  await code.command("Revert and Close Editor");
  await code.command("Terminal: Kill All Terminals");
});

test("an answer typed at a stop is read once, and keys edit it", async (code) => {
  await code.open("suma.e");
  await code.goTo(2);
  await code.press("F9", "F5");
  await code.stoppedAt(2);
  await screenHas(code, 1, `¿Primer número? ${hint}`);
  await focusTerminal(code);
  await code.type("18");
  await screenHas(code, 1, `¿Primer número? 18${hint}`);
  await code.screenshot("terminal-hint");
  await code.press("Enter");
  await screenHas(code, 1, "¿Primer número? 18", hint);
  await code.press("F5");
  await screenHas(code, 1, "¿Primer número? 18", "¿Segundo?", "");
  await code.press("F10", "F2", "2", "9", "Backspace", "Home", "1", "F10");
  await screenHas(code, 2, "¿Segundo? 12");
  await code.press("Enter");
  await screenHas(code, 1, "¿Primer número? 18", "¿Segundo? 12", "Suma: 30");
  await code.finished();
});

test("half an answer does not survive a restart", async (code) => {
  await code.open("suma.e");
  await code.press("Control+F5");
  await code.answer("¿Primer número?", "1");
  await code.type("77");
  await code.shows(code.terminal, "¿Segundo? 77");
  await code.debugButton("Restart");
  await eventually(async () => {
    assert.equal((await rows(code)).filter(Boolean).at(-1), "¿Primer número?");
  });
  await focusTerminal(code);
  await code.type("2\n3\n");
  await code.shows(code.terminal, "Suma: 5");
  await code.finished();
});

test("the panel grows for a menu, and shrinks when the user goes back to the code", async (code) => {
  const before = (await rows(code)).length;
  assert.ok(before < 15, `the terminal has ${before} rows already`);
  await code.open("menu.e");
  await code.press("Control+F5");
  const shown = ["Doble ---> 1", "", "Mitad ---> 2", "Salir ---> 0", "", "Opción:"];
  await screenHas(code, 10, ...shown.map((text) => text && " ".repeat(9) + text));
  await code.screenshot("terminal-menu");
  await code.answer("Opción:", "0");
  await code.shows(code.terminal, "Adiós");
  await code.finished();
  assert.ok((await rows(code)).length > 15);
  await code.editor.click({ position: { x: 50, y: 30 } });
  await eventually(async () => {
    assert.equal((await rows(code)).length, before);
  });
});

test("a menu that cannot fit is reported, and the code stays in view", async (code) => {
  const before = (await rows(code)).length;
  await code.open("alto.e");
  await code.press("F5");
  await code.shows(".notification-toast .notification-list-item.expanded", "el programa necesita 60 filas");
  await code.shows(code.terminal, "Opción:");
  await code.screenshot("terminal-too-small");
  assert.ok((await code.lines()).length >= 7);
  await code.answer("Opción:", "0");
  await code.finished();
  await code.editor.click({ position: { x: 50, y: 30 } });
  await eventually(async () => {
    assert.equal((await rows(code)).length, before);
  });
});
