// The other teaching languages get the same server and the same F5.
import { inVSCode } from "./harness";

const programs = [
  { file: "a.mpas", name: "Mini-Pascal", text: "program a;\nvar n: integer;\nbegin\n  write(101);\nend.\n", line: 4, output: "101" },
  { file: "forma_interna.txt", name: "Forma interna", text: "LIT_INT 202\nWRITE\n", line: 2, output: "202" },
  { file: "a.pila", name: "Código de pila", text: "INT n\nPUSHA n PUSHC 303 STORE\nOUTPUT n\n", line: 3, output: "n = 303" },
  { file: "a.pref", name: "Expresión prefija", text: "+(400, 4)\n", line: 1, output: "404" },
];

const test = inVSCode({ files: Object.fromEntries(programs.map(({ file, text }) => [file, text])) });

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
