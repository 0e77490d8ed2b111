// scripts/notices.mjs, on a small Go module and an npm package.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { after, before, test } from "node:test";

const script = path.resolve("../../scripts/notices.mjs");
const folder = fs.mkdtempSync(path.join(os.tmpdir(), "ipe-notices-"));
const env = { ...process.env, GOPROXY: "off", CGO_ENABLED: "0" };

const files: Record<string, string> = {
  "go.mod": "module app\ngo 1.21\n",
  "main.go": "package main\nfunc main() {}\n",
  "npm/package.json": '{"name": "@some/package", "version": "1.2.3"}',
  "npm/License.txt": "Terms of the package",
};

/** Adds a library, and the file of the program that imports it. */
function addLibrary(name: string, importer: string, notices: Record<string, string>): void {
  const module = `example.com/${name}`;
  files["go.mod"] = `${files["go.mod"] ?? ""}require ${module} v1.0.0\nreplace ${module} => ./${name}\n`;
  files[importer] = `package main\nimport _ "${module}"\n`;
  files[`${name}/go.mod`] = `module ${module}\n`;
  files[`${name}/lib.go`] = `package ${name}\n`;
  for (const [file, text] of Object.entries(notices)) files[`${name}/${file}`] = text;
}

before(() => {
  addLibrary("linked", "linked.go", { LICENSE: "Terms of the module", NOTICE: "Credits of the module" });
  addLibrary("elsewhere", "elsewhere_plan9.go", {});
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), text);
  }
  execFileSync("go", ["build", "-trimpath", "-o", "bin/", "."], { cwd: folder, env });
});

after(() => {
  fs.rmSync(folder, { recursive: true });
});

function gather(bin: string) {
  return spawnSync(process.execPath, [script, "out.txt", bin, "npm"], { cwd: folder, env, encoding: "utf8" });
}

test("gathers the notices of what is in the programs, and of nothing else", () => {
  assert.equal(gather("bin").stderr, "");
  const notices = fs.readFileSync(path.join(folder, "out.txt"), "utf8");
  assert.match(notices, /Go runtime.*\n=+\n\nCopyright .* The Go Authors/);
  assert.match(notices, /example.com\/linked v1.0.0\n=+\n\nTerms of the module\nCredits of the module/);
  assert.match(notices, /@some\/package 1.2.3\n=+\n\nTerms of the package/);
  assert.doesNotMatch(notices, /elsewhere/);
});

const libraries = { "npm/License.txt": "@some/package", "linked/LICENSE": "example.com/linked" };
for (const [licence, name] of Object.entries(libraries)) {
  test(`fails if ${name} has no licence`, (t) => {
    const file = path.join(folder, licence);
    fs.rmSync(file);
    t.after(() => {
      fs.writeFileSync(file, files[licence] ?? "");
    });
    const { status, stderr } = gather("bin");
    assert.equal(status, 1);
    assert.match(stderr, new RegExp(`${name} \\S+ has no licence file`));
  });
}

test("fails if there are no programs", () => {
  assert.match(gather("npm").stderr, /npm has no Go program/);
});
