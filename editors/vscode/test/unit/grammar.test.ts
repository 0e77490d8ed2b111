// Runs the generated grammars through VS Code's own tokenizer.
import assert from "node:assert/strict";
import fs from "node:fs";
import { test } from "node:test";
import { createOnigScanner, createOnigString, loadWASM } from "vscode-oniguruma";
import { INITIAL, parseRawGrammar, Registry } from "vscode-textmate";

const wasm = fs.readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm"));
const registry = new Registry({
  onigLib: loadWASM(wasm).then(() => ({ createOnigScanner, createOnigString })),
  loadGrammar: async (scope) => {
    const file = `languages/${scope.replace("source.", "")}.tmLanguage.json`;
    return parseRawGrammar(await fs.promises.readFile(file, "utf8"), file);
  },
});

/** Writes a text with each coloured piece as ‹kind:text›. */
async function mark(language: string, text: string): Promise<string> {
  const grammar = await registry.loadGrammar(`source.${language}`);
  assert.ok(grammar);
  let state = INITIAL;
  const lines = text.split("\n").map((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    const pieces = tokens.map(({ startIndex, endIndex, scopes }) => [scopes[1]?.split(".")[0], line.slice(startIndex, endIndex)]);
    return pieces.map(([kind, piece]) => (kind ? `‹${kind}:${piece ?? ""}›` : piece)).join("");
  });
  return lines.join("\n").replace(/‹(string|comment):([^›]*)›(?:‹\1:[^›]*›)+/g, (run, kind: string) => `‹${kind}:${run.replace(/‹\w+:|›/g, "")}›`);
}

const cases: Record<string, string[]> = {
  ipe: [
    "‹keyword:SI› año2 ‹keyword:_mod› ‹constant:2.e3› ‹keyword:entonces› ‹comment:@ l'a›",
    "‹comment:# a #› x ‹comment:# b›\nx",
    "‹keyword:#borrar›; a‹keyword:#y› b ‹comment:#ya›",
    "‹comment:<< a›\n‹comment:si >>› x ‹comment:(* b *)›",
    "a ‹keyword:<›‹keyword:<› b\nx",
    "‹comment:!! a›\n‹constant:3›‹keyword:!›‹keyword:!›;",
    "‹string:'a \\' # b'› ‹string:'open›\n‹string:'''a›\n‹string:b'''› x",
    "y; valor; no; añosi; ‹support:raiz›(raiz); paso ‹keyword::=› ‹constant:falso›",
    "‹keyword:FUNCIÓN› ‹entity:año›(‹keyword:ref› v, ref) ‹comment:@ a›\n  ‹keyword:devolver› [‹support:longitud›(v)]; ‹keyword:fin_funcion›",
    "funcion ‹keyword::=› devolver; devolver[i] ‹keyword::=› ref; return‹keyword:++›; v[i]‹keyword:!›‹keyword:!›; devolverlo(lista)",
  ],
  minipascal: ["‹keyword:var› Var: ‹support:integer›; ‹string:'\"'› ‹comment:// a›"],
  "forma-interna": ["‹keyword:LIT_STRING› ‹string:JF 1›\n‹keyword:JF› ‹entity:L0›\n‹keyword:SUM_STR_CHAR›"],
  pila: ['‹keyword:PUSHC› ‹constant:1› ‹comment:/* a›\n‹comment:*/› ‹keyword:ECHO› ‹string:"ADD"›'],
  prefija: ["‹keyword:+›(add1?, ‹support:add1›(‹constant:2›))"],
  sllgen: [
    '(‹keyword:or› ‹string:#\\"› a-letter ‹constant:letter› x2 ‹string:#\\(› ‹string:#\\;› ‹string:"\\";"› ‹constant:12›) ‹comment:; "a›',
    "‹comment:#| a #| b |#›\n‹comment:c |#› '(or-exp or mi-digit? (‹keyword:not› ‹string:#\\newline›)) ‹comment:#;›x y",
    '‹keyword:#lang eopl›\n(‹support:sllgen:make-string-parser› ‹string:"a›\n‹string:b"›)',
  ],
};

for (const [language, texts] of Object.entries(cases)) {
  test(`colours ${language}`, async () => {
    for (const want of texts) assert.equal(await mark(language, want.replace(/‹\w+:|›/g, "")), want);
  });
}
