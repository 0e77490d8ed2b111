import * as vscode from "vscode";

/** Says what a hover evaluates while debugging: the selection, or else the one name under the mouse. */
export const hoverExpressions: vscode.EvaluatableExpressionProvider = {
  async provideEvaluatableExpression(document, position) {
    const selection = vscode.window.visibleTextEditors.find((editor) => editor.document === document)?.selection;
    if (selection && !selection.isEmpty && selection.isSingleLine && selection.contains(position)) {
      return new vscode.EvaluatableExpression(selection);
    }
    // The server marks the mentions of a name as reads and writes, and the words of a statement as text.
    const mentions = await vscode.commands.executeCommand<vscode.DocumentHighlight[] | undefined>(
      "vscode.executeDocumentHighlights",
      document.uri,
      position,
    );
    const name = mentions?.find(({ range, kind }) => kind !== vscode.DocumentHighlightKind.Text && range.contains(position));
    return name && new vscode.EvaluatableExpression(name.range);
  },
};
