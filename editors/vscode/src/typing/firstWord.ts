import * as vscode from "vscode";

/**
 * Keeps the context in which the cursor ends the first word of its line. In a snippet that is a statement
 * being started in a body, not a field being filled, so there Tab takes the suggestion.
 */
export function followFirstWord(): vscode.Disposable {
  let last = false;
  return vscode.window.onDidChangeTextEditorSelection(({ textEditor, selections: [selection] }) => {
    const before = selection ? textEditor.document.lineAt(selection.active).text.slice(0, selection.active.character) : "";
    const atFirstWord = /^\s*[\p{L}_#][\p{L}\d_]*$/u.test(before);
    if (atFirstWord !== last) void vscode.commands.executeCommand("setContext", "ipe.atFirstWord", atFirstWord);
    last = atFirstWord;
  });
}
