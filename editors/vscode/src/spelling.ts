// What an editor does on a keystroke, worked out from a dialect's table.
import subprograms from "../languages/ipe.subprograms.json";

/** A dialect's table, as the notification ipe/dialect gives it. */
export interface Table {
  lineComment?: string;
  blockComment?: [string, string];
  words: Partial<Record<string, string[]>>;
}

const nameCharacter = String.raw`[\p{L}\p{M}\d_]`;

function quote(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/]/g, String.raw`\$&`);
}

/** A pattern for any spelling of some words, each as a whole word. */
function anyOf(table: Table, ...keys: string[]): string {
  const spellings = keys.flatMap((key) => table.words[key] ?? []).map(quote);
  return spellings.length === 0 ? "(?!)" : `(?<!${nameCharacter})(?:${spellings.join("|")})(?!${nameCharacter})`;
}

/** The lines after which the text goes in, and those that come back out. The server refines both once a line is finished. */
export function indentation(own: Table): { increaseIndentPattern: RegExp; decreaseIndentPattern: RegExp } {
  const table = { ...own, words: { ...subprograms, ...own.words } }; // the first subprogram is typed into a plain file
  const marks = [table.lineComment, table.blockComment?.[0]].flatMap((mark) => (mark ? [quote(mark)] : []));
  const prefixed = anyOf(table, ...Object.keys(table.words)); // "#y" is a word even where "#" opens a comment
  const comment = marks.length === 0 ? "(?!)" : `(?!${prefixed})(?:${marks.join("|")})`;
  const code = String.raw`(?:'(?:[^'\\]|\\.)*'|(?!${comment})[^'])*`;
  const end = String.raw`\s*(?:${comment}.*)?$`;
  const opener = `${code}(?:${anyOf(table, "then", "else", "do", "repeat")}|\\{)`;
  const header = String.raw`\s*${anyOf(table, "switch", "label", "default")}(?!\s*(?:\S{0,2}:=|\+\+|--))${code}(?<![;\s])`;
  const subprogram = String.raw`\s*${anyOf(table, "function", "procedure")}\s+${nameCharacter}+\s*\([^()]*\)`;
  // The line moves as soon as this matches, so it waits for the sign that no name and no prose would have there.
  const ends = anyOf(table, "end_if", "end_while", "end_for", "end_switch", "end_function", "end_procedure");
  const closer = String.raw`${ends}\s*;|${anyOf(table, "until")}\s*\(|${anyOf(table, "else")}`;
  return {
    increaseIndentPattern: new RegExp(`^(?:${opener}|${header}|${subprogram})${end}`, "iu"),
    decreaseIndentPattern: new RegExp(String.raw`^\s*(?:${closer}|\})`, "iu"),
  };
}

/** What a double click selects and a completion replaces: a name, a number, or a word with a sign in front. */
export function wordPattern(table: Table): RegExp {
  const signed = Object.values(table.words).flatMap((spellings) => spellings?.filter((word) => /^[^\p{L}_]\p{L}/u.test(word)) ?? []);
  const words = signed.map((word) => `${quote(word)}(?!${nameCharacter})|`).join("");
  return new RegExp(String.raw`${words}\d*\.\d+(?:e[+-]?\d+)?|${nameCharacter}+`, "giu");
}

/** The pair that closes a block comment as it is opened. One mark for both ends is left alone: it may be closing. */
export function commentPair({ blockComment }: Table): { open: string; close: string }[] {
  return blockComment && blockComment[0] !== blockComment[1] ? [{ open: blockComment[0], close: blockComment[1] }] : [];
}
