import assert from "node:assert/strict";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { after, test } from "node:test";
import { locate, type Places } from "../../src/locate";

const root = fs.mkdtempSync(path.join(os.tmpdir(), "ipe año "));
after(() => {
  fs.rmSync(root, { recursive: true });
});

function tool(folder: string, script: string, mode = 0o755): string {
  const file = path.join(root, folder, "ipe-lsp");
  fs.mkdirSync(path.dirname(file));
  fs.writeFileSync(file, `#!/bin/sh\n${script}\n`, { mode });
  return file;
}

const bundled = tool("bin", "true", 0o644);
const mine = tool("mine", "true");
const find = (places: Partial<Places>) => locate("ipe-lsp", { setting: "", bundled: path.dirname(bundled), workspace: undefined, ...places });

test("takes the bundled program, even if it has lost the permission to run", async () => {
  assert.equal(await find({}), bundled);
});

test("takes the folder of the setting, from the root, the home or the workspace", async () => {
  process.env.HOME = root;
  for (const setting of [path.dirname(mine), "~/mine", "mine"]) {
    assert.equal(await find({ setting, workspace: setting === "mine" ? root : undefined }), mine);
  }
});

test("refuses a relative folder with no trusted workspace", async () => {
  await assert.rejects(find({ setting: "mine" }), { fault: "relative" });
});

test("tells a missing program from one that does not start", async () => {
  await assert.rejects(find({ setting: root }), { fault: "missing", file: path.join(root, "ipe-lsp") });
  const broken = tool("broken", "echo no good >&2; exit 3");
  await assert.rejects(find({ setting: path.dirname(broken) }), { fault: "broken", message: "no good" });
});
