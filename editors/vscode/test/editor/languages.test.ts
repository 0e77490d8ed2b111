// The other teaching languages get the same server and the same F5.
import { inVSCode } from "./harness";

const programs = [
  { file: "a.mpas", name: "Mini-Pascal", text: "program a;\nvar n: integer;\nbegin\n  write(101);\nend.\n", line: 4, output: "101" },
  { file: "forma_interna.txt", name: "Forma interna", text: "LIT_INT 202\nWRITE\n", line: 2, output: "202" },
  { file: "a.pila", name: "Código de pila", text: "INT n\nPUSHA n PUSHC 303 STORE\nOUTPUT n\n", line: 3, output: "n = 303" },
  { file: "a.pref", name: "Expresión prefija", text: "+(400, 4)\n", line: 1, output: "404" },
];

const grammar = `(define lexica
  '((espacio (whitespace) skip) ; se descarta
    (texto (#\\" (arbno (not #\\")) #\\") string)
    (abre (#\\() symbol)))
(define gramatica
  '((mi-lista ("[" (separated-list texto ",") "]") lista)
    (mi-lista (abre falta) otra)))
`;

const files = { ...Object.fromEntries(programs.map(({ file, text }) => [file, text])), "a.sll": grammar, "mi $g.sll": "" };
const test = inVSCode({ files });

for (const { file, name, line, output } of programs) {
  test(`recognises, debugs and checks ${file}`, async (code) => {
    await code.open(file);
    await code.shows("#status\\.editor\\.mode", name);
    await code.goTo(line);
    await code.press("F9");
    await code.page.locator(".editor-instance .codicon-debug-breakpoint").waitFor();
    await code.press("F5");
    await code.stoppedAt(line);
    await code.command("Remove All Breakpoints");
    await code.debugButton("Continue");
    await code.shows(code.terminal, new RegExp(`^${output.replaceAll(" ", "\\s")}`));
    await code.finished();

    await code.open(file);
    await code.goTo(1);
    await code.type("$");
    await code.page.locator(".squiggly-error").first().waitFor();
    await code.command("Revert and Close Editor");
  });
}

test("edits a grammar, and says what to do instead of running it", async (code) => {
  await code.open("a.sll");
  await code.shows("#status\\.editor\\.mode", "SLLGEN");
  await code.page.locator(".squiggly-error").first().waitFor();
  const notice = ".notification-toast";
  for (const start of [() => code.press("F5"), () => code.press("Control+F5"), () => code.command("IPE: Show Flowchart")]) {
    await start();
    await code.shows(notice, "«ipe tree --grammar a.sll ARCHIVO»");
    await code.command("Clear All Notifications");
    await code.page.locator(notice).waitFor({ state: "hidden" });
  }

  await code.goTo(7, 33);
  await code.press("Enter");
  await code.reads(8, "    ))");
  await code.typeUntilOffered("(falta (mi-l", "mi-lista");
  await code.press("Tab");
  await code.type(") una");
  await code.reads(8, "    (falta (mi-lista) una)))");
  await code.goTo(6, 7);
  await code.command("Show or Focus Hover");
  await code.shows(".monaco-hover", /FIRST\s+=\s\{.*abre/);
  await code.screenshot("grammar");
  await code.command("Revert and Close Editor");
});

test("indents a grammar that is typed at full speed, shows its table, and has `ipe` in the terminal", async (code) => {
  const lines = [
    "(define l",
    "  '((espacio (whitespace) skip)",
    "    (cifra (digit) number)))",
    "(define g",
    "  '((inicio (cifra",
    "             cifra) par)))",
  ];
  await code.open("mi $g.sll");
  await code.type(lines.map((line) => line.trim()).join("\n"));
  await code.reads(1, ...lines);
  await code.press("ArrowLeft", "ArrowLeft", "Enter");
  await code.reads(7, "    ))");
  await code.type("(");
  await code.reads(7, "    ()))");
  await code.type("inicio () nada");
  await code.reads(7, "    (inicio () nada)))");

  await code.press("F5");
  const notice = await code.shows(".notification-toast", "ipe tree --grammar 'mi $g.sll' ARCHIVO");
  await code.screenshot("grammar-notice");
  await notice.locator(".monaco-button", { hasText: "Ver la tabla LL(1)" }).click();
  await code.shows(code.editor, /2\.\sinicio\s→\sε/);
  await code.screenshot("grammar-table");
  await code.open("a.sll");
  await code.page.locator('.editor-actions a[aria-label^="Show LL(1) Table"]').click();
  await code.shows(code.editor, /a\.sll:7:\d+:\serror\sE807/);

  await code.command("Terminal: Kill All Terminals");
  await code.command("Terminal: Create New Terminal");
  await code.shows(code.terminal, /[#$]/);
  await code.page.locator(".terminal-wrapper.active .xterm.focus").waitFor();
  await code.type("echo 1 2 | ipe tree --grammar 'mi $g.sll' --format sexp -\n");
  await code.shows(code.terminal, /\(par\s1\s2\)/);
});
