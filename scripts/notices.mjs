// Usage: node notices.mjs OUT BIN_DIR [NPM_PACKAGE_DIR...]
// Writes the licence notices of Go, of the modules that are linked into the programs in BIN_DIR, and of some
// npm packages. It fails if one has no licence. Run it in the Go module that the programs were built from.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import process from "node:process";

const licenceFile = /^(licen[cs]e|copying)\b/i;
const companionFile = /^(notice|patents|third.?party.?notices)\b/i;

const preface = `IPE incluye las bibliotecas que siguen. Estos son sus avisos de licencia, que solo se refieren a ellas.
IPE includes the libraries below. These are their licence notices, which apply only to them.
`;

function go(...args) {
  return execFileSync("go", args, { encoding: "utf8" }).trim();
}

// Each program says what was linked into it, which depends on its platform.
function goLibraries(bin) {
  const built = go("version", "-m", bin);
  if (built === "") throw new Error(`${bin} has no Go program`);
  const linked = new Set(built.match(/(?<=^\tdep\t)\S+/gm));
  const format = "{{.Path}} {{.Version}}\t{{.Dir}}";
  const listed = linked.size > 0 ? go("list", "-m", "-f", format, ...linked).split("\n") : [];
  const modules = listed.sort().map((line) => {
    const [name, folder] = line.split("\t");
    return { name, folder };
  });
  const runtime = { name: `Go runtime and standard library ${go("env", "GOVERSION")}`, folder: go("env", "GOROOT") };
  return [runtime, ...modules];
}

function npmLibrary(folder) {
  const { name, version } = JSON.parse(fs.readFileSync(path.join(folder, "package.json"), "utf8"));
  return { name: `${name} ${version}`, folder };
}

function notice({ name, folder }) {
  const files = fs.readdirSync(folder).filter((file) => fs.statSync(path.join(folder, file)).isFile());
  const licences = files.filter((file) => licenceFile.test(file));
  if (licences.length === 0) throw new Error(`${name} has no licence file in ${folder}`);
  const companions = files.filter((file) => companionFile.test(file));
  const texts = [...licences, ...companions].map((file) => fs.readFileSync(path.join(folder, file), "utf8"));
  const rule = "=".repeat(80);
  return [`${rule}\n${name}\n${rule}\n`, ...texts].join("\n");
}

const [out, bin, ...packages] = process.argv.slice(2);
if (!bin) throw new Error("usage: node notices.mjs OUT BIN_DIR [NPM_PACKAGE_DIR...]");
const libraries = [...goLibraries(bin), ...packages.sort().map(npmLibrary)];
fs.writeFileSync(out, [preface, ...libraries.map(notice)].join("\n"));
