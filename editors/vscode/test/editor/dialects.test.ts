// Each file behaves in its own dialect, with others open.
import assert from "node:assert/strict";
import { eventually, inVSCode, type VSCode } from "./harness";

const test = inVSCode({
  files: {
    "a.e": "# uno\nsi dos #\ny := 1 _mod 2;\nescribir(y);\n",
    "b.e": "# uno # dos\nleer(a);\nescribir(a > 1 y a < 5);\n",
    "c.e": "<< uno >>\n#borrar;\n",
    "d.p": "(* ipe: dialect=en2025 *)\n",
    "libre.e": "escribir(1 / 3);\n",
    "propio/ipe.toml": 'dialect = "mio"\n[dialects.mio]\nbase = "es2021"\nline_comment = "%%"\nwords = { write = "enseñar", then = "pues" }\n',
    "propio/e.e": "enseñar(1); %% nota\n",
    "viejo.e": Buffer.from("escribir('Año y canción');\n", "latin1"),
  },
  // The suggestions would take some of the keys that these tests type faster than a person.
  settings: { "editor.quickSuggestions": { other: false }, "editor.suggestOnTriggerCharacters": false },
});

const colours = { comment: "rgb(106, 153, 85)", keyword: "rgb(197, 134, 192)", variable: "rgb(156, 220, 254)" };

/** Waits until the piece of a line that holds some text has a colour, in whichever editor shows it. */
function paints(code: VSCode, file: string, text: RegExp, colour: keyof typeof colours): Promise<void> {
  const piece = code.page.locator(`.monaco-editor[data-uri$="/${file}"] .view-line > span > span`, { hasText: text }).first();
  return eventually(async () => {
    assert.equal(await piece.evaluate((span) => getComputedStyle(span).color), colours[colour], `${file}: ${text.source}`);
  });
}

async function open(code: VSCode, file: string, dialect: string): Promise<void> {
  await code.open(file);
  await code.shows(".statusbar-item", dialect);
}

test("colours two files side by side", async (code) => {
  await open(code, "a.e", "es2017");
  await code.command("New Editor Group to the Right");
  await open(code, "b.e", "es2022");
  await paints(code, "a.e", /^si/, "comment");
  await paints(code, "a.e", /^y$/, "variable");
  await paints(code, "b.e", /dos$/, "comment");
  await paints(code, "b.e", /^y$/, "keyword");
});

test("comments each in its own way", async (code) => {
  await code.goTo(2);
  await code.press("Control+/");
  await code.reads(2, "# leer(a);");
  await code.command("Focus First Editor Group");
  await code.shows(".statusbar-item", "es2017");
  await code.goTo(4);
  await code.press("Control+/");
  await code.reads(4, "@ escribir(y);");
  await code.command("Join All Editor Groups");
});

test("knows a word that starts like a comment, and closes pairs", async (code) => {
  await open(code, "c.e", "es2021");
  await paints(code, "c.e", /^#borrar$/, "keyword");
  await code.goTo(3);
  // VS Code closes no pair until it has coloured the lines above, so both are typed on one line.
  await code.type("escribir('");
  await code.reads(3, "escribir('')");
  await code.press("End");
  await code.type("; <<");
  await code.reads(3, "escribir(''); <<>>");
});

test("indents while typing", async (code) => {
  await open(code, "d.p", "en2025");
  await code.goTo(2);
  // A key that comes before the server's answer cancels it, so each new line is waited for.
  await code.type("if 1 then\n");
  await code.reads(2, "if 1 then", "    ");
  await code.type("print(1);\nelse\n");
  await code.reads(4, "else", "    ");
  await code.type("print(2);\nend_if;");
  await code.reads(2, "if 1 then", "    print(1);", "else", "    print(2);", "end_if;");
});

test("follows a dialect that ipe.toml defines", async (code) => {
  await open(code, "e.e", "mio");
  await paints(code, "e.e", /^enseñar$/, "keyword");
  await paints(code, "e.e", /nota$/, "comment");
  await code.goTo(2);
  await code.type("si 1 pues\nleer(a);");
  await code.press("Control+/");
  await code.reads(2, "si 1 pues", "    %% leer(a);");
});

test("runs a file in the dialect of the setting", async (code) => {
  code.write(".vscode/settings.json", JSON.stringify({ "ipe.dialect": "es2026" }));
  await open(code, "libre.e", "es2026");
  await code.press("Control+F5");
  await code.shows(code.terminal, /0\.3{7}(?!3)/); // es2017 would write eight digits
  await code.finished();
});

test("pins a dialect from the status bar", async (code) => {
  await (await code.shows(".statusbar-item", "es2026")).click();
  await (await code.shows(".quick-input-widget .monaco-list-row", "es2024")).click();
  await code.reads(1, "!! ipe: dialect=es2024", "escribir(1 / 3);");
  await code.shows(".statusbar-item", "es2024");
});

test("reopens a Windows-1252 file", async (code) => {
  await code.open("viejo.e");
  await (await code.shows(".notification-toast .monaco-button", "Reabrir como Windows-1252")).click();
  await code.reads(1, "escribir('Año y canción');");
});
