import * as vscode from "vscode";
import type { Middleware } from "vscode-languageclient/node";
import { isProgram } from "../languages";
import { Ahead, type Span } from "./ahead";

const tookSnippet = "ipe.tookSnippet";

/** How often a removal is tried. VS Code refuses one if a key has come since it was worked out. */
const mostTries = 20;

/** Removes what the editor wrote ahead of the cursor once the user has typed it too. It follows the active editor. */
export class TypeOver implements vscode.Disposable {
  private ahead = new Ahead();
  private lastInsertion: Span | undefined;
  private removing = false;

  private readonly subscriptions = vscode.Disposable.from(
    vscode.workspace.onDidChangeTextDocument((event) => {
      this.follow(event);
    }),
    vscode.window.onDidChangeActiveTextEditor(() => {
      this.reset();
    }),
    vscode.commands.registerCommand(tookSnippet, () => {
      const document = vscode.window.activeTextEditor?.document;
      if (document && this.lastInsertion) this.ahead.addSnippet(document.getText(), this.lastInsertion);
    }),
  );

  dispose(): void {
    this.subscriptions.dispose();
  }

  /** Makes each snippet say when it is taken. Its edit looks like a paste, and pasted text is the user's own. */
  readonly markSnippets: Middleware["provideCompletionItem"] = async (document, position, context, token, next) => {
    const found = await next(document, position, context, token);
    for (const item of (Array.isArray(found) ? found : found?.items) ?? []) {
      if (item.insertText instanceof vscode.SnippetString) item.command ??= { command: tookSnippet, title: "" };
    }
    return found;
  };

  private reset(): void {
    this.ahead = new Ahead();
    this.lastInsertion = undefined;
  }

  private follow({ document, contentChanges, reason }: vscode.TextDocumentChangeEvent): void {
    const editor = vscode.window.activeTextEditor;
    const [change, another] = contentChanges;
    if (editor?.document !== document || !isProgram(document) || !change) return;
    const isUndoOrRedo = reason !== undefined;
    if (isUndoOrRedo) {
      this.reset();
      return;
    }
    const mayBeSnippet = !another && /^\S{2}/.test(change.text);
    this.lastInsertion = mayBeSnippet ? { start: change.rangeOffset, end: change.rangeOffset + change.text.length } : undefined;
    this.ahead.follow(contentChanges, () => document.getText());
    if (!this.removing) void this.removeSpare(editor);
  }

  private async removeSpare(editor: vscode.TextEditor): Promise<void> {
    const { document } = editor;
    const rangeOf = ({ start, end }: Span) => new vscode.Range(document.positionAt(start), document.positionAt(end));
    const isWanted = () => this.ahead.spare.length > 0 && vscode.window.activeTextEditor === editor;
    this.removing = true;
    try {
      for (let tries = 0; tries < mostTries && isWanted(); tries++) {
        const remove = (edit: vscode.TextEditorEdit) => {
          for (const span of this.ahead.spare) edit.delete(rangeOf(span));
        };
        // Otherwise all that follows would be typed inside a field, where Tab takes no suggestion.
        if (this.ahead.spare.some(({ inSnippet }) => inSnippet)) void vscode.commands.executeCommand("leaveSnippet");
        await editor.edit(remove, { undoStopBefore: false, undoStopAfter: false });
      }
    } finally {
      this.removing = false;
    }
  }
}
