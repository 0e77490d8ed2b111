// What the editor has written ahead of the cursor: the closer of a pair, or the rest of a snippet. Someone who copies
// a program types all that too. VS Code lets them type over a closer only while it is on its opener's line and
// follows no backslash, and never over a comment's mark or a snippet's words. This finds the copies that are left.
//
// Only what the editor wrote, and nobody has touched since, is ever found.

/** An edit, in offsets of the text before it. */
export interface Change {
  rangeOffset: number;
  rangeLength: number;
  text: string;
}

export interface Span {
  start: number;
  end: number;
}

interface Piece extends Span {
  /** Where its pair or its snippet starts. Typing outside that forgets the piece. */
  from: number;
  /** Tells, from a line up to the cursor, whether the piece has just been typed again. */
  isTyped: (line: string) => boolean;
  /** It is a line of a snippet, of which an edit in a field leaves the rest. */
  inSnippet?: boolean;
  /** It has been typed again, and waits to be removed. */
  spare?: boolean;
}

const pairs = ["()", "[]", "{}", "''", '""'];

/** Whether a line leaves no string and no bracket open. */
function isBalanced(line: string): boolean {
  const code = line.replace(/'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"/g, "");
  const count = (sign: string) => code.split(sign).length;
  return !/['"]/.test(code) && count("(") === count(")") && count("[") === count("]");
}

/** What makes two lines the same part of a statement: their indentation, their first word, and their last word or sign. */
function outline(line: string): string {
  return `${/^\s*[\p{L}\d_#]*/u.exec(line)?.[0] ?? ""} ${/(?:[\p{L}\d_]+|\S)$/u.exec(line)?.[0] ?? ""}`.toLowerCase();
}

function lineUpTo(text: string, offset: number): string {
  return text.slice(text.lastIndexOf("\n", offset - 1) + 1, offset);
}

export class Ahead {
  /** In the order of the text. */
  private pieces: Piece[] = [];

  /** The spans that have been typed again, and should go. */
  get spare(): (Span & { inSnippet?: boolean })[] {
    return this.pieces.filter((piece) => piece.spare);
  }

  /** Follows the changes of one edit. `read` gives the text after it. */
  follow(changes: readonly Change[], read: () => string): void {
    const [last, ...earlier] = changes.toSorted((a, b) => b.rangeOffset - a.rangeOffset);
    if (!last) return;
    for (const change of [last, ...earlier]) this.pieces = this.pieces.filter((piece) => move(piece, change));
    const [first] = earlier;
    this.followOutdent(earlier.at(-1) ?? last, read);
    if (!first) {
      this.followKey(last, read);
    } else if (earlier.length === 1 && pairs.includes(first.text + last.text)) {
      this.addCloser(first.rangeOffset, last.rangeOffset + 1, last.text); // a pair around the selection
    }
  }

  /** Notes that a span of the text is a snippet that has just been taken. */
  addSnippet(text: string, { start: from, end }: Span): void {
    for (const match of text.slice(from, end).matchAll(/\S(?:.*\S)?/g)) {
      const start = from + match.index;
      const own = outline(lineUpTo(text, start) + match[0]);
      const isTyped = (line: string) => outline(line) === own && isBalanced(line);
      this.add({ from, start, end: start + match[0].length, isTyped, inSnippet: true });
    }
  }

  /** A closer only matches at its own indentation, and on a slow machine it gets there after its last key. */
  private followOutdent({ rangeOffset, rangeLength, text }: Change, read: () => string): void {
    if (this.pieces.length === 0 || rangeLength <= text.length || !/^[ \t]*$/.test(text)) return;
    const awaited = this.pieces.find(({ start, spare }) => start >= rangeOffset && !spare);
    if (!awaited?.inSnippet) return; // a bracket matches at any indentation, so it has been looked at already
    const now = read();
    const nextPiece = this.pieces.find(({ start }) => start >= rangeOffset)?.start;
    const rest = /^.*/.exec(now.slice(rangeOffset, nextPiece))?.[0] ?? "";
    if (lineUpTo(now, rangeOffset).trim() === "" && rest.trim() !== "") this.findSpare(now, rangeOffset + rest.length);
  }

  private followKey({ rangeOffset, rangeLength, text }: Change, read: () => string): void {
    const isTypedOver = rangeLength === 1 && text.length === 1; // by VS Code itself
    if (isTypedOver) return;
    // A key that moves its line comes at the end of the line's new text.
    const typed = rangeLength > 0 ? (/(?:\(\)|\S)$/.exec(text)?.[0] ?? "") : text;
    const at = rangeOffset + text.length - typed.length;
    if (/^\S$/.test(typed)) {
      if (this.pieces.length > 0) this.findSpare(read(), at + 1);
    } else if (/^[^\p{L}\d\s]{2,3}$/u.test(typed)) {
      // The key and its closer come as one change. That of "(*" takes in the bracket which "(" had already left.
      const bracket = this.pieces.find((piece) => piece.start === at + typed.length && !piece.inSnippet);
      const joined = pairs.includes(typed) ? undefined : bracket;
      this.pieces = this.pieces.filter((piece) => piece !== joined);
      this.addCloser(at, at + 1, joined ? read().slice(at + 1, joined.end) : typed.slice(1));
    }
  }

  private addCloser(from: number, start: number, closer: string): void {
    const isEscaped = (line: string) => /(?<!\\)(?:\\\\)*\\['"]$/.test(line);
    this.add({ from, start, end: start + closer.length, isTyped: (line) => line.endsWith(closer) && !isEscaped(line) });
  }

  private add(piece: Piece): void {
    this.pieces = [...this.pieces, piece].sort((a, b) => a.start - b.start);
  }

  /** Looks at the first piece after the cursor, if only white space and spare pieces come before it. */
  private findSpare(text: string, cursor: number): void {
    let at = cursor;
    for (const piece of this.pieces.filter(({ start }) => start >= cursor)) {
      if (text.slice(at, piece.start).trim() !== "") return;
      if (!piece.spare) {
        if (piece.isTyped(lineUpTo(text, cursor))) Object.assign(piece, { start: at, spare: true });
        return;
      }
      at = piece.end;
    }
  }
}

/** Moves a piece with a change, and reports whether anything is left of it to follow. */
function move(piece: Piece, { rangeOffset: start, rangeLength, text }: Change): boolean {
  const [end, growth] = [start + rangeLength, text.length - rangeLength];
  const elsewhere = start >= piece.end || start < piece.from;
  if (elsewhere && text.trim() !== "" && !piece.spare) return false;
  if (start >= piece.end) return true;
  if (end <= piece.from) piece.from += growth;
  else if (start <= piece.from && !piece.spare) return false; // its opener has gone
  if (end > piece.start) {
    if (!piece.inSnippet || piece.spare || end >= piece.end) return false;
    piece.start = end;
  }
  piece.start += growth;
  piece.end += growth;
  return true;
}
