import assert from "node:assert/strict";
import { test } from "node:test";
import { casesAmong, folderOf, nextNumber } from "../../src/testing/names";

test("files make cases as they do for ipe test", () => {
  const files = ["10.in", "2.IN", "2.out.txt", "año 1.ans", "a.b.in", ".oculto.in", ".in", "notas.txt", "3.in.bak"];
  assert.deepEqual(casesAmong(files), [
    { name: "2", input: "2.IN", output: "2.out.txt" },
    { name: "10", input: "10.in" },
    { name: "a.b", input: "a.b.in" },
    { name: "año 1", output: "año 1.ans" },
  ]);
  assert.equal(folderOf("mis.cosas/suma.v2.e"), "mis.cosas/suma.v2.pruebas");
});

test("a new case comes after the highest number", () => {
  assert.equal(nextNumber([]), 1);
  assert.equal(nextNumber(casesAmong(["1.in", "07.ans", "grande.in", "99999999999999999999.in"])), 8);
});
