import * as vscode from "vscode";

/** Shows the user a part of a program. It highlights it and does not select it, or the next key would replace it. */
export class Pointer {
  private readonly highlight = vscode.window.createTextEditorDecorationType({
    backgroundColor: new vscode.ThemeColor("editor.findMatchHighlightBackground"),
    outlineColor: new vscode.ThemeColor("focusBorder"),
    outlineStyle: "solid",
    outlineWidth: "1px",
  });
  private shown: { editor: vscode.TextEditor; cursor: vscode.Position } | undefined;

  constructor(context: vscode.ExtensionContext) {
    context.subscriptions.push(
      this.highlight,
      vscode.window.onDidChangeTextEditorSelection(({ textEditor }) => {
        if (textEditor === this.shown?.editor && !textEditor.selection.active.isEqual(this.shown.cursor)) this.clear();
      }),
      vscode.workspace.onDidChangeTextDocument(({ document }) => {
        if (document === this.shown?.editor.document) this.clear();
      }),
    );
  }

  /** Puts the cursor at the start of a range, which stays highlighted until the cursor moves or the text changes. */
  async pointAt(uri: vscode.Uri, range: vscode.Range, viewColumn: vscode.ViewColumn): Promise<void> {
    const selection = new vscode.Range(range.start, range.start);
    const editor = await vscode.window.showTextDocument(uri, { selection, viewColumn });
    this.clear();
    editor.setDecorations(this.highlight, [range]);
    this.shown = { editor, cursor: range.start };
  }

  private clear(): void {
    this.shown?.editor.setDecorations(this.highlight, []);
    this.shown = undefined;
  }
}
