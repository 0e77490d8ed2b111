import assert from "node:assert/strict";
import { test } from "node:test";
import { commentPair, indentation, type Table, wordPattern } from "../../src/spelling";

const table: Table = {
  lineComment: "#",
  blockComment: ["(*", "*)"],
  words: { then: ["pues"], else: ["si_no"], end_if: ["fin_si"], do: ["hacer"], until: ["hasta"], switch: ["según"], label: ["valor"], and: ["#y"] },
};

test("indents after a line that opens a block", () => {
  const { increaseIndentPattern: opens } = indentation(table);
  for (const line of ["si a PUES", "si a pues # nota", "si a #y b pues", "si a = '#' pues (* x *)", "  si_no", "según (a)", "valor 'a':", "a {"]) {
    assert.match(line, opens);
  }
  for (const line of ["# pues", "a; (* pues", "escribir('pues", "después", "valor := 1", "valor++", "valor 1: a++;", "si a pues b++; fin_si;"]) {
    assert.doesNotMatch(line, opens);
  }
});

test("brings back a line that closes one", () => {
  const { decreaseIndentPattern: closes } = indentation(table);
  for (const line of ["  FIN_SI;", "si_no", "hasta (a)", " }"]) assert.match(line, closes);
  for (const line of ["hastaña := 1;", "fin_si_2", "fin_si", "hasta", "hasta luego", "para i desde 1 hasta 2", ""]) assert.doesNotMatch(line, closes);
});

test("indents a subprogram, in a plain dialect too, and not a variable of that name", () => {
  const { increaseIndentPattern: opens, decreaseIndentPattern: closes } = indentation(table);
  for (const line of ["funcion f(x)", "FUNCIÓN año (a, ref b) # nota", "procedure p()"]) assert.match(line, opens);
  for (const line of ["funcion := f(x)", "funcion f(x) devolver f(x); fin_funcion", "# funcion f(x)"]) assert.doesNotMatch(line, opens);
  assert.match("    fin_funcion;", closes);
  assert.doesNotMatch("    fin_funcion := 1;", closes);
  const respelt = indentation({ words: { function: ["rutina"] } }).increaseIndentPattern;
  assert.match("rutina f(x)", respelt);
  assert.doesNotMatch("funcion f(x)", respelt);
});

test("a dialect with no comments and few words matches nothing by accident", () => {
  const rules = indentation({ words: {} });
  assert.doesNotMatch("a := 1", rules.increaseIndentPattern);
  assert.doesNotMatch("a := 1", rules.decreaseIndentPattern);
});

test("a word takes its sign only if the dialect spells it so", () => {
  assert.deepEqual("año_2 #Y 3.5 #ya".match(wordPattern(table)), ["año_2", "#Y", "3.5", "ya"]);
});

test("closes a comment only if its two marks differ", () => {
  assert.deepEqual(commentPair(table), [{ open: "(*", close: "*)" }]);
  assert.deepEqual(commentPair({ blockComment: ["#", "#"], words: {} }), []);
});
