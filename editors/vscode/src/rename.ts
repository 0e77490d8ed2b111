import * as vscode from "vscode";

/** The command that the server puts after an extraction, so that the new subprogram is named at once. */
export function registerRename(): vscode.Disposable {
  return vscode.commands.registerCommand("ipe.startRename", async (uri: string, at: { line: number; character: number }) => {
    const editor = vscode.window.activeTextEditor;
    if (editor?.document.uri.toString() !== vscode.Uri.parse(uri).toString()) return;
    editor.selection = new vscode.Selection(at.line, at.character, at.line, at.character);
    editor.revealRange(editor.selection);
    await vscode.commands.executeCommand("editor.action.rename");
  });
}
