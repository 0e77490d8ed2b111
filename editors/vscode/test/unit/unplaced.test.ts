import assert from "node:assert/strict";
import { test } from "node:test";
import { Unplaced } from "../../src/typing/unplaced";

const text = ["(define g", "'((a (b) c)", "(d (e) f)"];

/** The lines that wait after Enter at the end of the first two, and one more edit. */
function waitingAfter(line: number, character: number, typed: string, endLine = line): number[] {
  const unplaced = new Unplaced();
  const edit = (line: number, character: number, typed: string, endLine = line) => {
    unplaced.follow([{ range: { start: { line, character }, end: { line: endLine } }, text: typed }], (at) => text[at] ?? "");
  };
  edit(0, 9, "\n");
  edit(1, 11, "\r\n");
  edit(line, character, typed, endLine);
  const waiting = [];
  for (let first = unplaced.first; first; first = unplaced.first) {
    waiting.push(first.number);
    unplaced.forget(first);
  }
  return waiting;
}

test("new lines wait while they are typed, and while those above are indented", () => {
  assert.deepEqual(waitingAfter(2, 0, "("), [1, 2]);
  assert.deepEqual(waitingAfter(2, 2, " "), [1, 2]);
  assert.deepEqual(waitingAfter(1, 0, "  "), [2]);
});

test("a line is left alone once the user indents it, moves it or edits above it", () => {
  assert.deepEqual(waitingAfter(2, 0, " "), [1]);
  assert.deepEqual(waitingAfter(1, 11, "", 2), [1]);
  assert.deepEqual(waitingAfter(0, 0, '"'), []);
  assert.deepEqual(waitingAfter(0, 0, "\n"), [1]);
});
