// What a grammar has instead of a run and its views.
import { execFile } from "node:child_process";
import path from "node:path";
import * as vscode from "vscode";
import { passing } from "./debug/notice";
import { documentAt } from "./languages";
import { language, plain, t } from "./messages";
import type { Tools } from "./tools";

export const showTable = "ipe.showGrammarTable";

const scheme = "ipe-grammar";

/** Answers an attempt to run or draw a grammar. */
export async function sayWhatToDo({ uri }: vscode.TextDocument): Promise<void> {
  const command = `ipe tree --grammar ${quoted(vscode.workspace.asRelativePath(uri, false))}`;
  const text = t(
    `Una gramática no se ejecuta. Para analizar un texto con ella, escribe en un terminal «${command} ARCHIVO».`,
    `A grammar does not run. To parse a text with it, type \`${command} FILE\` in a terminal.`,
  );
  const notice = vscode.window.showInformationMessage(plain(text), t("Ver la tabla LL(1)", "Show the LL(1) table"));
  if (await passing(notice)) await vscode.commands.executeCommand(showTable, uri);
}

/** Writes a file's name as it would be typed in a shell. */
function quoted(name: string): string {
  if (/[$`"!]/.test(name)) return `'${name.replaceAll("'", "'\\''")}'`;
  return /[^\p{L}\d._+/:-]/u.test(name) ? `"${name}"` : name;
}

/** Shows what `ipe grammar` prints in a read-only tab, which has more room than a terminal and wraps no row. */
export class GrammarTables implements vscode.TextDocumentContentProvider, vscode.Disposable {
  private readonly outdated = new vscode.EventEmitter<vscode.Uri>();
  readonly onDidChange = this.outdated.event;

  private readonly subscriptions = vscode.Disposable.from(
    this.outdated,
    vscode.workspace.registerTextDocumentContentProvider(scheme, this),
    vscode.commands.registerCommand(showTable, (uri: unknown) => this.show(uri)),
    vscode.workspace.onDidSaveTextDocument(({ uri }) => {
      this.refresh(uri);
    }),
  );

  constructor(private readonly tools: Tools) {}

  dispose(): void {
    this.subscriptions.dispose();
  }

  async provideTextDocumentContent(table: vscode.Uri): Promise<string> {
    const grammar = await vscode.workspace.openTextDocument(vscode.Uri.parse(table.query));
    const tool = await this.tools.find("ipe");
    if (tool === undefined) return t("No se puede ejecutar «ipe».", "`ipe` cannot be run.");
    const printed = await printTables(tool, grammar.getText());
    return printed.replace(/^<stdin>/gm, () => path.basename(grammar.fileName));
  }

  private async show(uri: unknown): Promise<void> {
    const grammar = await documentAt(uri);
    if (!grammar) return;
    this.refresh(grammar.uri);
    await vscode.window.showTextDocument(tableOf(grammar.uri), { preview: false });
  }

  private refresh(grammar: vscode.Uri): void {
    const table = tableOf(grammar);
    if (vscode.workspace.textDocuments.some(({ uri }) => uri.toString() === table.toString())) this.outdated.fire(table);
  }
}

function tableOf(grammar: vscode.Uri): vscode.Uri {
  return vscode.Uri.from({ scheme, path: `/${path.posix.basename(grammar.path)} · LL(1)`, query: grammar.toString() });
}

/** The errors and conflicts of a grammar, and then its tables if it has any. */
function printTables(tool: string, text: string): Promise<string> {
  return new Promise((resolve) => {
    const args = ["grammar", `--lang=${language()}`, "-"];
    const child = execFile(tool, args, { maxBuffer: Infinity, windowsHide: true }, (error, stdout, stderr) => {
      const parts = [stderr, stdout].filter((part) => part !== "");
      resolve(parts.length > 0 ? parts.join("\n") : (error?.message ?? ""));
    });
    child.stdin?.on("error", () => undefined); // it stops reading a text that is too long, and says so
    child.stdin?.end(text);
  });
}
