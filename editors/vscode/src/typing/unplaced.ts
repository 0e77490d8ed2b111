// The lines that Enter has made, and that still wait for their indentation.
import type { LineChange } from "./hold";

export class Unplaced {
  /** From the top. A line is the same object for as long as it waits. */
  private lines: { number: number }[] = [];

  get first(): { number: number } | undefined {
    return this.lines[0];
  }

  /** Follows the changes of one edit. `lineAt` reads the text after it. */
  follow(changes: readonly LineChange[], lineAt: (line: number) => string): void {
    const breaks = changes.filter(({ text }) => text.includes("\n"));
    for (const change of changes) {
      this.lines = this.lines.filter(({ number }) => !overrules(change, number, breaks.length > 0 ? undefined : lineAt));
    }
    const [enter, another] = breaks;
    if (enter && !another && /^\r?\n[ \t]*$/.test(enter.text)) this.lines.push({ number: enter.range.start.line + 1 });
  }

  forget(line: object): void {
    this.lines = this.lines.filter((other) => other !== line);
  }
}

/** Whether a change moves a line, changes what its indentation depends on, or is the user's own indentation of it. */
function overrules({ range: { start, end }, text }: LineChange, line: number, lineAt?: (line: number) => string): boolean {
  const isSpacing = start.line === end.line && /^[ \t]*$/.test(text);
  if (start.line !== line) return start.line < line && !isSpacing;
  return isSpacing && lineAt?.(line).slice(0, start.character).trim() === "";
}
