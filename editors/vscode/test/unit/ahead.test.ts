import assert from "node:assert/strict";
import { test } from "node:test";
import { Ahead } from "../../src/typing/ahead";

/** A text with a cursor, which removes spare pieces only when it is read. */
class Editor {
  private readonly ahead = new Ahead();
  private text = "";
  private cursor = 0;

  /** Inserts a text at once, with the cursor left at "¦". */
  insert(marked: string): this {
    this.replace(this.cursor, 0, marked.replace("¦", ""));
    this.cursor += marked.indexOf("¦");
    return this;
  }

  snippet(marked: string): this {
    const start = this.cursor;
    this.insert(marked).ahead.addSnippet(this.text, { start, end: start + marked.length - 1 });
    return this;
  }

  type(keys: string): this {
    for (const key of keys) this.insert(`${key}¦`);
    return this;
  }

  /** Types a key as VS Code does when it also replaces some text before the cursor, or after it. */
  retype(before: number, after: number, text: string): this {
    this.replace(this.cursor - before, before + after, text);
    this.cursor += text.length - before;
    return this;
  }

  /** Takes some indentation from the cursor's line, as the server does once the line is finished. */
  outdent(spaces: number): this {
    this.replace(this.text.lastIndexOf("\n", this.cursor - 1) + 1, spaces, "");
    this.cursor -= spaces;
    return this;
  }

  goTo(cursor: number): this {
    this.cursor = cursor;
    return this;
  }

  read(): string {
    for (const { start, end } of this.ahead.spare.toReversed()) this.replace(start, end - start, "");
    return this.text;
  }

  private replace(rangeOffset: number, rangeLength: number, text: string): void {
    this.text = this.text.slice(0, rangeOffset) + text + this.text.slice(rangeOffset + rangeLength);
    this.ahead.follow([{ rangeOffset, rangeLength, text }], () => this.text);
  }
}

test("a closer that is typed again goes, however late it is removed", () => {
  assert.equal(new Editor().insert("(¦)").insert("'¦'").type("\\\\');").read(), "('\\\\');");
  assert.equal(new Editor().insert("(¦)").type("1 +\n  2)").read(), "(1 +\n  2)");
  assert.equal(new Editor().type("<").insert("<¦>>").type(" a > b >>").read(), "<< a > b >>");
  assert.equal(new Editor().insert("(¦)").insert("*¦*").type(" a * (b) *)").read(), "(* a * (b) *)");
  assert.equal(new Editor().insert("{¦}").insert("\n  ¦\n").type("a++;\n}").read(), "{\n  a++;\n}");
});

test("a closer stays if it is escaped, or once the user has typed elsewhere", () => {
  assert.equal(new Editor().insert("'¦'").type("l\\'").read(), "'l\\''");
  assert.equal(new Editor().insert("(¦)").type("a").goTo(3).type(";").goTo(2).type(")").read(), "(a));");
});

test("a bracket stays when its line is moved", () => {
  const typedOver = new Editor().insert("(¦)").type("a\n    ").insert("(¦)").type("b").retype(0, 1, ")");
  assert.equal(typedOver.outdent(2).read(), "(a\n  (b))");
});

test("a closer that VS Code types over leaves the next one alone", () => {
  assert.equal(new Editor().insert("(¦)").insert("(¦)").type("a").retype(0, 1, ")").read(), "((a))");
});

test("a snippet's line goes when the same line is typed, and for no other", () => {
  const loop = () => new Editor().snippet("si (¦) entonces\n  \nfin_si;").type("a) entonces");
  assert.equal(loop().type("\n  b++;\nfin_si;").read(), "si (a) entonces\n  b++;\nfin_si;");
  assert.equal(loop().type("\n  fin_si").retype(8, 0, "fin_si;").read(), "si (a) entonces\nfin_si;");
  assert.equal(loop().type("\n  b++;\n  fin_si;").outdent(2).read(), "si (a) entonces\n  b++;\nfin_si;");
  assert.equal(loop().type("\n  si b entonces\n  fin_si;").read(), "si (a) entonces\n  si b entonces\n  fin_si;\n  \nfin_si;");
  assert.equal(new Editor().snippet("escribir(¦);").type("'a;").read(), "escribir('a;);");
});

test("what the user has written or pasted never goes", () => {
  assert.equal(new Editor().insert("¦escribir(2);").type("escribir(1);").read(), "escribir(1);escribir(2);");
  const filled = new Editor().snippet("repetir\n\nhasta (¦);").type("a");
  assert.equal(filled.goTo(8).type("hasta (b);").read(), "repetir\nhasta (b);\nhasta (a);");
});
