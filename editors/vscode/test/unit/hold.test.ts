import assert from "node:assert/strict";
import { test } from "node:test";
import { Hold, type Mark } from "../../src/typing/hold";

const mark = (code: string, line: number): Mark => ({ code, range: { start: { line } } });

/** Tells a hold that a key has been typed at the end of a line. */
function type(hold: Hold<Mark>, line: number, before: string, key: string): void {
  const at = { line, character: before.length };
  hold.edit([{ range: { start: at, end: at }, text: key }], () => (key.startsWith("\n") ? before : before + key));
}

test("what is new waits, wherever it is, until it is released", () => {
  const [hold, marks] = [new Hold(), [mark("E213", 3), mark("E206", 9)]];
  type(hold, 3, "s", "i");
  assert.deepEqual(hold.update(marks), []);
  assert.deepEqual(hold.release(), marks);
});

test("the end of a statement shows its own mistakes, but not what later lines will mend", () => {
  for (const key of [";", "\n    "]) {
    const hold = new Hold();
    type(hold, 3, "a = 1", key);
    assert.deepEqual(hold.update([mark("E204", 2), mark("E207", 3), mark("H301", 3), mark("E301", 7)]), [mark("E207", 3)]);
  }
});

test("Enter does not end a statement that must go on", () => {
  for (const line of ["a := 1 +", "escribir(", "a := '''uno"]) {
    const hold = new Hold();
    type(hold, 0, line, "\n");
    assert.deepEqual(hold.update([mark("E210", 0)]), []);
  }
});

test("what is shown stays as its line moves, goes at once, and does not come back", () => {
  const hold = new Hold();
  hold.update([mark("E201", 5)]);
  type(hold, 1, "a++;", "\n");
  type(hold, 2, "", "b");
  assert.deepEqual(hold.update([mark("E201", 2), mark("E201", 6)]), [mark("E201", 6)]);
  assert.deepEqual(hold.update([]), []);
  assert.deepEqual(hold.update([mark("E201", 6)]), []);
});
