import * as vscode from "vscode";
import { documentOf } from "./program";
import { hasMoved, type Message } from "./protocol";

/** Says, beside a read at which the program is stopped, that it has not run yet. */
export class ReadNote implements vscode.DebugAdapterTracker {
  /** What to say, from the adapter's event until the line is known. */
  private note: string | undefined;
  private shown: vscode.TextEditorDecorationType | undefined;

  constructor(private readonly session: vscode.DebugSession) {}

  onDidSendMessage(message: Message): void {
    const top = message.body?.stackFrames?.[0];
    if (message.event === "ipe/beforeRead") {
      this.note = message.body?.note;
    } else if (hasMoved(message)) {
      this.onWillStopSession();
    } else if (this.note !== undefined && top?.id === 1) {
      this.show(this.note, top.line - 1);
      this.note = undefined;
    }
  }

  onWillStopSession(): void {
    this.shown?.dispose();
    this.shown = this.note = undefined;
  }

  private show(contentText: string, line: number): void {
    const document = documentOf(this.session);
    if (!document || line >= document.lineCount) return;
    this.shown?.dispose();
    const color = new vscode.ThemeColor("editorWarning.foreground");
    this.shown = vscode.window.createTextEditorDecorationType({ after: { contentText, color, fontStyle: "italic", margin: "0 0 0 2ch" } });
    for (const editor of vscode.window.visibleTextEditors) {
      if (editor.document === document) editor.setDecorations(this.shown, [document.lineAt(line).range]);
    }
  }
}
