// Usage: node build.mjs package BIN_DIR VERSION OUT.vsix [TARGET]   Packs the extension with the programs in BIN_DIR.
//        node build.mjs test unit|editor [NAME...]                  Runs test/unit or test/editor, or some of its files.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import process from "node:process";
import { pipeline } from "node:stream/promises";
import { run } from "node:test";
import { spec } from "node:test/reporters";
import { build } from "esbuild";

const here = import.meta.dirname;
const root = path.resolve(here, "../..");
const noticesFile = "THIRD-PARTY-NOTICES.txt";

// The files of test/editor that use one window in turn, since starting one takes over ten seconds. Any other file has
// its own. The first of each row may count on a window in which nothing has run. The slowest rows start first.
const windows = [
  ["typing"],
  ["terminal", "calls", "languages", "debugger"],
  ["testing", "viewsOfCalls", "views"],
  ["main", "subprograms", "dialects", "notices"],
];

// Each file of src/webview runs in a page of its own, and becomes out/webview/NAME.js.
// It returns the folders of the npm packages that went into the bundles.
async function bundle(out) {
  const common = {
    absWorkingDir: here,
    bundle: true,
    minify: true,
    target: "es2022",
    logLevel: "warning",
    metafile: true,
  };
  const results = [
    await build({ ...common, entryPoints: ["src/extension.ts"], outdir: out, platform: "node", external: ["vscode"] }),
    await build({ ...common, entryPoints: ["src/webview/*"], outdir: path.join(out, "webview") }),
  ];
  const inputs = results.flatMap(({ metafile }) => Object.keys(metafile.inputs));
  const packages = inputs.flatMap((file) => file.match(/^.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? []);
  return [...new Set(packages)].map((folder) => path.join(here, folder));
}

// VS Code's page for an extension shows no picture from its files: only from an https: or a data: address.
function embedPictures(markdown) {
  return markdown.replace(/(?<=!\[[^\]]*\]\()[^)]+/g, (file) => {
    if (!file.endsWith(".png")) throw new Error(`README.md: ${file} is not a PNG file`);
    return `data:image/png;base64,${fs.readFileSync(path.join(here, file), "base64")}`;
  });
}

// The package is put together in a folder of its own, so that the checkout keeps no version and no platform.
async function pack(bin, version, vsix, target) {
  const { createVSIX } = await import("@vscode/vsce");
  const stage = fs.mkdtempSync(path.join(os.tmpdir(), "ipe-vsix-"));
  try {
    const manifest = JSON.parse(fs.readFileSync(path.join(here, "package.json"), "utf8"));
    const files = [...manifest.files, noticesFile];
    const shipped = { ...manifest, version, files, scripts: undefined, devDependencies: undefined };
    fs.writeFileSync(path.join(stage, "package.json"), JSON.stringify(shipped, null, 2));
    for (const name of manifest.files.filter((name) => name !== "out")) {
      fs.cpSync(name === "bin" ? bin : path.join(here, name), path.join(stage, name), { recursive: true });
    }
    const readme = path.join(stage, "README.md");
    fs.writeFileSync(readme, embedPictures(fs.readFileSync(readme, "utf8")));
    const packages = await bundle(path.join(stage, "out"));
    const gather = ["scripts/notices.mjs", path.join(stage, noticesFile), path.join(stage, "bin"), ...packages];
    execFileSync(process.execPath, gather, { cwd: root, stdio: "inherit" });
    fs.mkdirSync(path.dirname(vsix), { recursive: true });
    await createVSIX({
      cwd: stage,
      packagePath: path.resolve(vsix),
      target,
      dependencies: false,
      skipLicense: true,
      rewriteRelativeLinks: false, // which would also ask for https: pictures, as the Marketplace does
      allowMissingRepository: true,
    });
  } finally {
    fs.rmSync(stage, { recursive: true, force: true });
  }
}

// Puts names in the groups that they belong to, and each of the rest in one of its own.
function grouped(names, groups) {
  const together = groups.map((group) => group.filter((name) => names.includes(name)));
  const alone = names.filter((name) => !groups.flat().includes(name)).map((name) => [name]);
  return [...together, ...alone].filter((group) => group.length > 0);
}

async function test(kind, ...names) {
  const outdir = path.join(here, "out/test", kind);
  const all = fs.readdirSync(path.join(here, "test", kind)).flatMap((file) => file.match(/^(.*)\.test\.ts$/)?.[1] ?? []);
  const groups = grouped(names.length > 0 ? names : all, kind === "editor" ? windows : []);
  const files = [];
  for (const group of groups) {
    const contents = group.map((name) => `import "./test/${kind}/${name}.test.ts";`).join("\n");
    const outfile = path.join(outdir, `${group.join("-")}.test.js`);
    const options = { bundle: true, packages: "external", platform: "node", sourcemap: "inline" };
    await build({ ...options, absWorkingDir: here, stdin: { contents, resolveDir: here }, outfile });
    files.push(outfile);
  }
  // The files' processes inherit both.
  process.chdir(here);
  process.execArgv.push("--enable-source-maps");
  // One window leaves a core idle while it waits. Unlike `node --test`, this keeps the order of the files.
  const results = run({ files, concurrency: Math.min(2, os.availableParallelism()) });
  results.on("test:fail", () => (process.exitCode = 1));
  await pipeline(results, new spec(), process.stdout);
}

const [verb, ...args] = process.argv.slice(2);
const action = { package: pack, test }[verb];
if (!action) {
  throw new Error("usage: node build.mjs package|test ...");
}
await action(...args);
