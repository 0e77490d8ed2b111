// Which programs the extension starts, and what it says when it cannot.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { inVSCode } from "./harness";

const test = inVSCode({
  untrusted: true,
  files: {
    "a.e": "escribir(1)\n",
    "tools/ipe-lsp": '#!/bin/sh\ntouch "$0.ran"\necho "wrong system" >&2\nexit 1\n',
    "dying/ipe-lsp": '#!/bin/sh\n[ "$1" = --version ]\n',
    ".vscode/settings.json": JSON.stringify({ "ipe.toolsFolder": "tools" }),
  },
});

test("ignores the tools of an untrusted folder", async (code) => {
  await code.shows(".statusbar-item", "Restricted Mode");
  await code.open("a.e");
  await code.page.locator(".squiggly-error").waitFor();
  assert.equal(fs.existsSync(path.join(code.folder, "tools/ipe-lsp.ran")), false);
});

test("takes them once it is trusted, and says that one does not start", async (code) => {
  await code.command("Manage Workspace Trust");
  await (await code.shows(".workspace-trust-editor .monaco-button", /^Trust(?! Parent)/)).click();
  await code.shows(".notification-toast", /ipe-lsp» no arranca \(wrong system\)\. Corrige el ajuste/);
  assert.equal(fs.existsSync(path.join(code.folder, "tools/ipe-lsp.ran")), true);
});

test("says that the debugger is missing", async (code) => {
  await code.open("a.e");
  await code.press("F5");
  await code.shows(".notification-toast", /No se encuentra «ipe-dap» en .*tools/);
});

test("says that the server keeps ending", async (code) => {
  await code.command("Clear All Notifications");
  code.write(".vscode/settings.json", JSON.stringify({ "ipe.toolsFolder": "dying" }));
  await code.shows(".notification-toast", "«ipe-lsp» se ha cerrado");
  assert.equal(await code.page.locator(".notification-toast").count(), 1);
});

test("goes back to its own programs, in English if asked", async (code) => {
  code.write(".vscode/settings.json", JSON.stringify({ "ipe.language": "en" }));
  await code.page.locator(".squiggly-error").waitFor();
  await code.command("Focus on Problems View");
  await code.shows(".markers-panel .monaco-list-row", "`;`");
});
