// What is typed key by key comes out as typed, and is not marked as wrong on the way.
import assert from "node:assert/strict";
import fs from "node:fs";
import { eventually, example, inVSCode, type VSCode } from "./harness";

const guide = fs.readFileSync("media/primero.e", "utf8");

/** Pairs that VS Code by itself would double or leave over. */
const pairs = String.raw`(* ipe: dialect=es2026
   a * b :( *)
escribir('l\'a :(' || '\\');
a := (1 +
    2);
si (a > 1) entonces {
    hasta_ahora := a;
}
si_no
    escribir('''uno
hasta luego
  tres
  cuatro''');
fin_si;
`;

// A grammar's layout is its author's own, and its sample texts are in none of our languages.
const examples = fs
  .readdirSync("../../examples", { withFileTypes: true })
  .filter((entry) => entry.isFile() && !/\.(?:sll|txt)$/.test(entry.name));
const programs = new Map([...examples.map(({ name }) => [name, example(name)] as const), ["suma.e", guide], ["pares.e", pairs]]);
const empty = [...programs.keys(), "campos.e", "avisos.e"].map((name) => [name, ""] as const);

// A small letter keeps the longest example in view.
const test = inVSCode({ files: Object.fromEntries(empty), settings: { "editor.fontSize": 9, "editor.lineHeight": 11 } });

const suggestions = ".suggest-widget.visible .monaco-list-row";

/** The words after which the list offers something else than a line break. */
const opensList = /^\s*(?:repetir|hacer|begin|else)$/;

/** Opens a file, waits for its dialect, and empties it. */
async function start(code: VSCode, name: string): Promise<void> {
  await code.open(name);
  if (/\.[ep]$/.test(name)) await code.shows(".statusbar-item", /\be[sn]20\d\d\b/);
  await clear(code);
}

async function clear(code: VSCode): Promise<void> {
  await code.press("Escape", "Control+A", "Delete");
}

/** The lines that the editor begins further in than they end up. */
const comesBack = /^\s*(?:$|fin_|end|si_no|hasta |mientras.*;|valor|defecto|begin|\})/;

/** Waits until the editor holds some lines, and has begun the next where that one needs it. */
function isReadyAfter(code: VSCode, name: string, done: string[], next = ""): Promise<void> {
  const inLongString = done.join("").split("'''").length % 2 === 0;
  const wanted = inLongString || isOwn(name, next) ? 0 : next.search(/\S|$/);
  return eventually(async () => {
    const lines = await code.lines();
    assert.deepEqual(lines.slice(0, done.length), done);
    const has = lines[done.length]?.search(/\S|$/) ?? -1;
    const mayBeDeeper = !inLongString && comesBack.test(next) && has % 4 === 0;
    assert.ok(has === wanted || mayBeDeeper, `line ${done.length + 1} begins ${has} in, and not ${wanted}`);
  });
}

/** Whether a line types a closer that VS Code does not type over, and that the extension then removes. */
function leavesCloser(line: string): boolean {
  return /\\\\'|^\s*\}$|>>$|\*\)$/.test(line) || line.split(")").length > line.split("(").length;
}

/** Waits until nothing is left after a line. */
function endsWith(code: VSCode, line: string): Promise<void> {
  return eventually(async () => {
    const filled = (await code.lines()).map((text) => text.trim()).filter(Boolean);
    const isDoubled = filled.at(-2) === line.trim();
    assert.ok(filled.at(-1) === line.trim() && !isDoubled, filled.join("\n"));
  });
}

/** Types some lines, and after each waits for it to stand as wanted: a key that comes before the server's answer cancels it. */
async function typeLines(code: VSCode, name: string, keys: string[], wanted: string[]): Promise<void> {
  for (const [index, line] of keys.entries()) {
    await code.typeAhead(line);
    if (opensList.test(line)) await code.shows(suggestions, line.trim());
    if (leavesCloser(line)) await endsWith(code, line);
    await code.press("Enter");
    await isReadyAfter(code, name, wanted.slice(0, index + 1), wanted[index + 1]);
  }
  await eventually(async () => {
    assert.equal((await code.lines()).join("\n").trimEnd(), wanted.join("\n"));
  });
}

/** The lines whose indentation nothing but their author knows: those of a comment, a string or a language with no blocks. */
function isOwn(name: string, line: string): boolean {
  return /\.(?:pila|pref|fi)$/.test(name) || line.search(/\S|$/) % 4 !== 0;
}

/** Typing is slow, so most of IPE's examples are only typed without their indentation, which asks more of the editor. */
function isTypedBothWays(name: string): boolean {
  return !/\.[ep]$/.test(name) || ["suma.e", "pares.e", "hanoi.e"].includes(name);
}

for (const [name, text] of programs) {
  const ways = isTypedBothWays(name) ? "with its indentation and without" : "without its indentation";
  test(`${name} comes out as typed, ${ways}`, async (code) => {
    const lines = text.trimEnd().split(/\r?\n/);
    const flat = lines.map((line) => line.trimStart());
    await start(code, name);
    if (isTypedBothWays(name)) {
      await typeLines(code, name, lines, lines);
      if (lines.every((line, index) => line === flat[index])) return;
      await clear(code);
    }
    await typeLines(code, name, flat, lines.map((line) => (isOwn(name, line) ? line.trimStart() : line)));
  });
}

/** Types the start of a word, and takes the first suggestion with Tab. */
async function take(code: VSCode, start: string, word: string): Promise<void> {
  await code.type(start);
  await code.shows(`${suggestions}[data-index="0"]`, word);
  await code.press("Tab");
}

test("Tab goes through the fields of a snippet, whatever the list offers", async (code) => {
  await start(code, "campos.e");
  await code.type("nota := 1; n := 3; k := 0;\n");
  await take(code, "par", "para");
  for (const variable of ["k", "nota", "n"]) {
    await code.type(variable);
    await code.shows(suggestions, variable);
    await code.press("Tab");
  }
  await code.press("Tab");
  await take(code, "escr", "escribir");
  await code.type("k");
  await code.shows(suggestions, "k");
  await code.press("Tab");
  await code.type(" @ fin");
  await code.reads(2, "para k desde nota hasta n paso 1 hacer", "    escribir(k); @ fin", "fin_para;");
});

test("Enter takes a suggestion that has been chosen, also in a field", async (code) => {
  await clear(code);
  await code.type("total := 1;\n");
  await take(code, "repe", "repetir");
  await code.type("lee");
  await code.shows(suggestions, "leer");
  await code.press("ArrowDown", "Enter");
  await code.type("to");
  await code.shows(suggestions, "total");
  await code.press("ArrowDown", "Enter", "Tab", "Tab");
  await code.type("total > 1");
  await code.reads(2, "repetir", "    leer(total);", "hasta (total > 1);");
});

test("Tab takes the first word of a statement in a snippet's body", async (code) => {
  await clear(code);
  await take(code, "repe", "repetir");
  await take(code, "escr", "escribir");
  await code.type("1");
  await code.reads(1, "repetir", "    escribir(1);");
});

test("the rest of a snippet is not doubled by typing it", async (code) => {
  await clear(code);
  await take(code, "repe", "repetir");
  await code.type("leer(m);\nhasta (m < 5);");
  await code.reads(1, "repetir", "    leer(m);", "hasta (m < 5);");
  await code.press("Enter");
  await take(code, "escr", "escribir");
  await code.type("'a;');");
  await code.reads(4, "escribir('a;');");
  await code.page.locator(".snippet-placeholder, .finish-snippet-placeholder").first().waitFor({ state: "detached" });
  await code.press("Enter");
  await take(code, "mien", "mientras");
  await code.type("m > 1) hacer");
  await code.reads(4, "escribir('a;');", "mientras (m > 1) hacer");
  await code.type("\nm--;\nfin_mientras;");
  await eventually(async () => {
    assert.deepEqual((await code.lines()).slice(3), ["escribir('a;');", "mientras (m > 1) hacer", "    m--;", "fin_mientras;"]);
  });
});

/** Waits until so many errors are underlined. */
function problems(code: VSCode, errors: number): Promise<void> {
  return eventually(async () => {
    assert.equal(await code.page.locator(".squiggly-error").count(), errors);
  });
}

/** Types a text in an empty editor, and counts the keys after which something is underlined. */
async function keysMarked(code: VSCode, text: string): Promise<number> {
  await clear(code);
  await problems(code, 0);
  let marked = 0;
  for (const key of text) {
    await code.page.keyboard.type(key, { delay: 30 });
    marked += Math.min(1, await code.page.locator(".squiggly-error, .squiggly-warning").count());
  }
  return marked;
}

test("no error shows while the guide's program is typed", async (code) => {
  await start(code, "avisos.e");
  // A machine that stalls makes a pause, at which errors rightly show. So there are three tries.
  let marked = await keysMarked(code, guide);
  for (let tries = 1; marked > 0 && tries < 3; tries++) marked = await keysMarked(code, guide);
  assert.equal(marked, 0, `a mistake is marked after ${marked} of ${guide.length} keys`);
});

test("an error shows at the end of its statement or at a pause, and goes when it is mended", async (code) => {
  await code.type("suma = 1;\nescribir(");
  await problems(code, 2);
  await code.type("suma);");
  await problems(code, 1);
  await code.press("ArrowUp", "Home", "Control+ArrowRight", "ArrowRight");
  await code.type(":");
  await problems(code, 0);
});

test("a run that cannot start is explained with an error that was held back", async (code) => {
  await code.press("Control+End");
  await code.type("\nsuma = 2");
  await code.press("F5");
  await code.shows(".notification-toast", /no puede empezar. Línea 16/);
});
