import { setImmediate as nextTurn } from "node:timers/promises";
import * as vscode from "vscode";
import type { TextEdit } from "vscode-languageclient/node";
import { isGrammar } from "../languages";
import type { Server } from "../server";
import { Unplaced } from "./unplaced";

/** How often an edit is tried. VS Code refuses one if a key has come since it was worked out. */
const mostTries = 200;

/**
 * Indents the new lines of a grammar, in the active editor. VS Code drops the server's answer if a key comes before it,
 * and no rule of its own can line brackets up. The answer depends only on the lines above, so here it is applied late.
 */
export class NewLines implements vscode.Disposable {
  private unplaced = new Unplaced();
  private placing = false;

  private readonly subscriptions = vscode.Disposable.from(
    vscode.workspace.onDidChangeTextDocument((event) => {
      this.follow(event);
    }),
    vscode.window.onDidChangeActiveTextEditor(() => (this.unplaced = new Unplaced())),
  );

  constructor(private readonly server: Server) {}

  dispose(): void {
    this.subscriptions.dispose();
  }

  private follow({ document, contentChanges, reason }: vscode.TextDocumentChangeEvent): void {
    if (document !== vscode.window.activeTextEditor?.document || !isGrammar(document)) return;
    const isUndoOrRedo = reason !== undefined;
    if (isUndoOrRedo || !vscode.workspace.getConfiguration("editor", document).get("formatOnType")) {
      this.unplaced = new Unplaced();
      return;
    }
    this.unplaced.follow(contentChanges, (line) => document.lineAt(line).text);
    if (!this.placing) void this.placeAll();
  }

  /** Goes from the top, since each line is lined up with those above it. */
  private async placeAll(): Promise<void> {
    this.placing = true;
    try {
      for (let line = this.unplaced.first; line; line = this.unplaced.first) {
        const editor = vscode.window.activeTextEditor;
        if (editor) await this.place(editor, line).catch(() => undefined); // the server or the editor has gone
        this.unplaced.forget(line);
      }
    } finally {
      this.placing = false;
    }
  }

  private async place(editor: vscode.TextEditor, line: { number: number }): Promise<void> {
    const wanted = await this.askMargin(editor, line.number);
    const isDue = () => this.unplaced.first === line && marginOf(editor, line.number) !== wanted;
    const start = new vscode.Position(line.number, 0);
    // Unlike a replacement, these two leave a cursor in the margin at its end, with nothing selected.
    const indent = (edit: vscode.TextEditorEdit) => {
      edit.insert(start, wanted);
      edit.delete(new vscode.Range(start, start.translate(0, marginOf(editor, line.number).length)));
    };
    for (let tries = 0; tries < mostTries && isDue(); tries++) {
      await editor.edit(indent, { undoStopBefore: false, undoStopAfter: false });
    }
  }

  private async askMargin(editor: vscode.TextEditor, line: number): Promise<string> {
    await nextTurn(); // the client may hear of the edit after this has
    const margin = marginOf(editor, line);
    const edits = await this.server.request<TextEdit[] | null>("textDocument/onTypeFormatting", {
      textDocument: { uri: editor.document.uri.toString() },
      position: { line, character: 0 },
      ch: "\n",
      options: { tabSize: editor.options.tabSize, insertSpaces: editor.options.insertSpaces },
    });
    const edit = edits?.find(({ range }) => range.start.line === line);
    if (!edit) return margin;
    return margin.slice(0, edit.range.start.character) + edit.newText + margin.slice(edit.range.end.character);
  }
}

function marginOf({ document }: vscode.TextEditor, line: number): string {
  return /^[ \t]*/.exec(document.lineAt(line).text)?.[0] ?? "";
}
