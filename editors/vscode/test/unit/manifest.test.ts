import assert from "node:assert/strict";
import fs from "node:fs";
import { test } from "node:test";
import manifest from "../../package.json";
import spanish from "../../package.nls.es.json";
import english from "../../package.nls.json";

test("each text of the manifest is in both languages, and none is left over", () => {
  const used = [...new Set(JSON.stringify(manifest).match(/(?<="%)[\w.]+(?=%")/g))].sort();
  assert.deepEqual(Object.keys(spanish).sort(), used);
  assert.deepEqual(Object.keys(english).sort(), used);
});

test("the pages of the walkthrough exist", () => {
  const pages = [...Object.values(spanish), ...Object.values(english)].filter((text) => text.startsWith("media/"));
  assert.equal(pages.length, 2 * manifest.contributes.walkthroughs.flatMap(({ steps }) => steps).length);
  for (const page of pages) assert.ok(fs.existsSync(page), page);
});

test("the launch schema has the settings of the debugger's manual", () => {
  const section = /## Launch settings(.*?)\n## /s.exec(fs.readFileSync("../../docs/debugging.md", "utf8"))?.[1] ?? "";
  const schema = Object.keys(manifest.contributes.debuggers[0]?.configurationAttributes.launch.properties ?? {});
  const setForTheUser = ["noDebug", "inputEvents", "traceEvents", "transcriptEvents", "listPages"];
  assert.deepEqual([...schema, ...setForTheUser].sort(), section.match(/(?<=^\| `)\w+/gm)?.sort());
});
