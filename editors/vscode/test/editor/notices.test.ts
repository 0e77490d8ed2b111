// What the editor says, or keeps quiet about, when dialects mix, formatting fails or an old version is shown.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { eventually, inVSCode, type VSCode } from "./harness";

const mixed = "escribir(7 % 2);\n@ fin\n";

const test = inVSCode({
  laptop: true,
  files: {
    "nueva/mezcla.e": mixed,
    "curso/ipe.toml": '# del curso\ndialect = "es2017" # este año\n',
    "curso/tema/hijo.e": mixed,
    "roto.e": "a:=1;\nescribir(a;\n",
    "repo/ipe.toml": 'dialect = "mio"\n[dialects.mio]\nbase = "es2021"\nwords = { write = "enseñar" }\n',
    "repo/viejo.e": "enseñar(1);\nenseñar(2\n",
  },
  settings: { "editor.formatOnSave": true, "editor.quickSuggestions": { other: false } },
});

function saved(code: VSCode, name: string, text: string): Promise<void> {
  return eventually(() => {
    assert.equal(fs.readFileSync(path.join(code.folder, name), "utf8"), text);
  });
}

async function errors(code: VSCode, count: number): Promise<void> {
  await code.shows("#status\\.problems", new RegExp(`^\\s*${count}\\s+0\\s*$`));
}

/** Opens a file with the mixed program, and shows its error with the note that it has. */
async function showError(code: VSCode, file: string, note: string): Promise<void> {
  await code.open(file);
  await errors(code, 1);
  await code.press("F8");
  await code.shows(".marker-widget", note);
}

/** Takes the third quick fix, which follows the respelling and the pin for the file. */
async function pinFolder(code: VSCode, folder: string): Promise<void> {
  await code.press("Control+.");
  await code.shows(".action-widget .monaco-list-row.focused", "Cambiar por «_mod»");
  await code.press("ArrowDown", "ArrowDown");
  await code.shows(".action-widget .monaco-list-row.focused", `Fijar es2024 en la carpeta «${folder}»`);
  await code.screenshot(`pin-${folder}`);
  await code.press("Enter");
  await code.reads(1, "escribir(7 % 2);", "!! fin");
  await code.shows(".statusbar-item", "es2024");
  await errors(code, 0);
}

test("points to the comment that chose the dialect, and pins a folder that has no ipe.toml", async (code) => {
  await showError(code, "mezcla.e", "mezcla.e(2, 1): el archivo se lee como es2017 por este comentario");
  await pinFolder(code, "nueva");
  await saved(code, "nueva/ipe.toml", 'dialect = "es2024"\n');
});

test("pins a folder from the status bar", async (code) => {
  await (await code.shows(".statusbar-item", "es2024")).click();
  await (await code.shows(".quick-input-widget .monaco-list-row", "Para toda la carpeta «nueva»")).click();
  await code.page.locator('.quick-input-widget input[placeholder*="ipe.toml"]').waitFor();
  await (await code.shows(".quick-input-widget .monaco-list-row", "es2022")).click();
  await saved(code, "nueva/ipe.toml", 'dialect = "es2022"\n');
  await code.shows(".statusbar-item", "es2022");
  await code.command("Revert and Close Editor");
  await errors(code, 0);
});

test("points to an ipe.toml above, and pins in it while it is unsaved", async (code) => {
  await showError(code, "hijo.e", "ipe.toml fija el dialecto es2017");
  await (await code.shows(".marker-widget a", "ipe.toml(2, 11)")).click();
  await code.reads(1, "# del curso");
  await code.goTo(3);
  await code.type("# sin guardar");
  await code.reads(3, "# sin guardar");
  await code.open("hijo.e");
  await code.goTo(1, 12);
  await pinFolder(code, "curso");
  const lines = ["# del curso", 'dialect = "es2024" # este año', "# sin guardar"];
  await saved(code, "curso/ipe.toml", lines.join("\n"));
  await code.command("Revert and Close Editor");
  await code.reads(1, ...lines);
  await errors(code, 0);
});

test("says why it does not format, and not at each save", async (code) => {
  await code.open("roto.e");
  await errors(code, 1);
  await code.command("Format Document");
  await code.shows(".notification-toast", "Solo se ha dado formato al principio del programa. Hay un error en la línea 2");
  await code.reads(1, "a := 1;");
  // Each save finds the error one line lower, so each message would be a new one.
  let text = "a := 1;\nescribir(a;\n";
  for (let save = 0; save < 2; save++) {
    await code.press("Control+Home");
    await code.type("@\n");
    await code.press("Control+s");
    text = `@\n${text}`;
    await saved(code, "roto.e", text);
  }
  await code.type("@\n");
  await code.command("Format Document");
  await code.shows(".notification-toast", "No se ha dado formato. Hay un error en la línea 5");
  await code.command("Show Notifications");
  await code.shows(".notifications-center", "línea 5");
  assert.doesNotMatch(await code.page.locator(".notifications-center").innerText(), /línea 4/);
  await code.command("Clear All Notifications");
  await code.command("Revert and Close Editor");
  await errors(code, 0);
});

test("shows the old side of a Git diff in its dialect, and adds no problem", async (code) => {
  const git = (...args: string[]) =>
    execFileSync("git", ["-c", "user.name=a", "-c", "user.email=a@example.com", ...args], {
      cwd: path.join(code.folder, "repo"),
      env: { PATH: process.env.PATH },
    });
  git("init", "--quiet");
  git("add", ".");
  git("commit", "--quiet", "-m", "Uno");
  code.write("repo/viejo.e", "enseñar(1);\nenseñar(2);\n");
  const settings = { "git.enabled": true, "diffEditor.useInlineViewWhenSpaceIsLimited": false };
  code.write(".vscode/settings.json", JSON.stringify(settings));
  await code.open("viejo.e");
  await code.command("Git: Open Changes");
  const word = code.page.locator('.monaco-editor[data-uri^="git:"] .view-line > span > span', { hasText: /^enseñar$/ }).first();
  await eventually(async () => {
    assert.equal(await word.evaluate((span) => getComputedStyle(span).color), "rgb(197, 134, 192)");
  });
  await word.hover();
  await code.shows(".monaco-hover", "enseñar(");
  await code.screenshot("diff");
  await errors(code, 0);
});
