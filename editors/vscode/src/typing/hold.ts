// Which of a file's diagnostics to show while it is being typed. Half a statement is always wrong, so what is new
// waits; what has gone is never kept.

/** The part of a diagnostic that matters here. */
export interface Mark {
  code?: unknown;
  range: { start: { line: number } };
}

/** An edit, in lines of the text before it. */
export interface LineChange {
  range: { start: { line: number; character: number }; end: { line: number } };
  text: string;
}

/** The diagnostics that a correct program has until its next lines are written. Ending a statement does not show them. */
const mendedFurtherOn = new Set<unknown>([
  "E107", // a comment that is not closed
  "E203", // a missing word, such as the `begin` of the next line
  "E204", // a block that is not closed
  "E501", // a part of the program is missing
  "E603", // a label that does not exist
  "E608", // VAR with no DECL_TYPE
  "E702", // a prefix expression that lacks an operand
  "H301", // a variable that is not used
  "W302", // a loop in which nothing changes the condition
]);

export class Hold<M extends Mark> {
  private latest: M[] = [];
  /** What is shown, with the lines that it may have moved to since. */
  private shown: { code: unknown; first: number; last: number }[] = [];
  /** The line being typed, and the lines before it that have been ended: from `first`, up to but not `unfinished`. */
  private typing: { line: number; first: number; unfinished: number } | undefined;

  /** The line that is being typed, if anything may be held back. */
  get line(): number | undefined {
    return this.typing?.line;
  }

  /** Follows the changes of one edit. `lineAt` reads the text after it. */
  edit(changes: readonly LineChange[], lineAt: (line: number) => string): void {
    const lastFirst = changes.toSorted((a, b) => b.range.start.line - a.range.start.line);
    for (const change of lastFirst) this.move(change);
    const change = lastFirst.at(-1);
    if (!change) return;
    const at = change.range.start.line;
    const isEnter = /^\s*\n\s*$/.test(change.text);
    const isIndentation = this.typing && !isEnter && change.text.trim() === "" && at === this.typing.line - 1;
    if (isIndentation) return; // the line just finished is being put in its place

    const typing = this.typing?.line === at ? this.typing : { line: at, first: at, unfinished: at };
    const text = lineAt(at).trimEnd();
    // A snippet brings its own ";", and an edit inside a line does not end it again.
    const isLastKey = change.text.length <= 1 && change.range.start.character + change.text.length >= text.length;
    const isEnded = isEnter ? !staysOpen(text) : isLastKey && text.endsWith(";");
    this.typing = { line: isEnter ? at + 1 : at, first: typing.first, unfinished: isEnded ? at + 1 : Math.min(typing.unfinished, at) };
  }

  /** Takes the diagnostics of the text as it is now, and returns those to show. */
  update(diagnostics: M[]): M[] {
    this.latest = diagnostics;
    const visible = diagnostics.filter((mark) => this.wasShown(mark) || this.isDue(mark));
    this.shown = visible.map(({ code, range }) => ({ code, first: range.start.line, last: range.start.line }));
    return visible;
  }

  /** Stops holding anything back, and returns all there is to show. */
  release(): M[] {
    this.typing = undefined;
    return this.update(this.latest);
  }

  /** Each diagnostic that was shown answers for one. */
  private wasShown({ code, range: { start } }: M): boolean {
    const index = this.shown.findIndex((old) => old.code === code && old.first <= start.line && start.line <= old.last);
    if (index >= 0) this.shown.splice(index, 1);
    return index >= 0;
  }

  private isDue({ code, range: { start } }: M): boolean {
    if (!this.typing) return true;
    return this.typing.first <= start.line && start.line < this.typing.unfinished && !mendedFurtherOn.has(code);
  }

  private move({ range: { start, end }, text }: LineChange): void {
    const added = text.split("\n").length - 1;
    const growth = added - (end.line - start.line);
    for (const mark of this.shown) {
      if (mark.first > end.line) mark.first += growth;
      else mark.first = Math.min(mark.first, start.line);
      if (mark.last > end.line) mark.last += growth;
      else if (mark.last >= start.line) mark.last = start.line + added;
    }
  }
}

/** Whether a line ends in an operator or a bracket, or opens a long string. */
function staysOpen(line: string): boolean {
  return /(?:[(,=|*/<>?]|(?<![+-])[+-])$/.test(line) || line.split("'''").length === 2;
}
