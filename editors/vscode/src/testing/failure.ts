// What a case that has failed shows. No message is Markdown, so a program's text stays text.
import { stripVTControlCharacters } from "node:util";
import * as vscode from "vscode";
import { t } from "../messages";
import { type Failure, matchFor } from "./judge";

/** The most characters of the input that go beside the statement. */
const briefInput = 40;

/** The cause, at its statement and with both outputs, and then the whole input. */
export async function messagesOf(program: vscode.Uri, failure: Failure): Promise<vscode.TestMessage[]> {
  const { cause, input, expected, actual, place } = failure;
  const main = new vscode.TestMessage(headline(failure));
  if (cause === "different") {
    const shown = matchFor(program) === "exact" ? (text: string) => text : withoutIgnored;
    main.expectedOutput = shown(expected);
    main.actualOutput = shown(actual);
  }
  if (place) {
    const document = await vscode.workspace.openTextDocument(program);
    const start = position(document, place.line, place.column);
    const end = position(document, place.endLine, place.endColumn);
    main.location = new vscode.Location(program, new vscode.Range(start, end));
  } else {
    main.location = new vscode.Location(program, new vscode.Position(0, 0));
  }
  return input === "" ? [main] : [main, new vscode.TestMessage(`${t("Entrada completa", "Whole input")}:\n${input}`)];
}

/** An output without what the comparison ignores, which the diff would mark. */
function withoutIgnored(output: string): string {
  const lines = stripVTControlCharacters(output).split("\n");
  return lines.map((line) => line.trimEnd()).join("\n").trimEnd();
}

/** VS Code shows only a message's first line over a diff, so the start of the input goes there. */
function headline({ message, input }: Failure): string {
  const typed = Array.from(input.trimEnd().replaceAll("\n", " ↵ "));
  if (typed.length === 0) return message;
  const brief = typed.slice(0, briefInput).join("") + (typed.length > briefInput ? "…" : "");
  return `${message} ${t("Entrada", "Input")}: ${brief}`;
}

/** The failure as the terminal of the Test Results panel shows it. */
export function reportOf({ cause, message, input, expected, actual }: Failure): string {
  const parts: [string, string][] = [
    [t("Entrada", "Input"), input],
    [t("Salida esperada", "Expected output"), cause === "different" ? expected : ""],
    [t("Salida del programa", "The program's output"), actual],
  ];
  const sections = parts
    .filter(([, text]) => text !== "")
    .map(([title, text]) => `${title}:\n${text.trimEnd().replace(/^/gm, "    ")}`);
  return [message, ...sections].join("\n");
}

/** Makes some lines fit for that terminal, which would obey their screen codes. */
export function forTerminal(text: string): string {
  return `${stripVTControlCharacters(text).replace(/[^\P{Cc}\n\t]/gu, "")}\n`.replaceAll("\n", "\r\n");
}

/** `ipe test` counts characters from 1, and VS Code UTF-16 units from 0. */
function position(document: vscode.TextDocument, line: number, column: number): vscode.Position {
  const { text, lineNumber } = document.lineAt(Math.min(line, document.lineCount) - 1);
  return new vscode.Position(lineNumber, Array.from(text).slice(0, column - 1).join("").length);
}
