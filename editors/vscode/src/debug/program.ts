import * as vscode from "vscode";

/** The open document of the program that a session runs. */
export function documentOf(session: vscode.DebugSession): vscode.TextDocument | undefined {
  return vscode.workspace.textDocuments.find(({ uri }) => isFile(uri, session.configuration.program));
}

/** Whether the `program` of a launch names a file. */
export function isFile(uri: vscode.Uri, program: unknown): boolean {
  return typeof program === "string" && uri.toString() === vscode.Uri.file(program).toString();
}

/** Gives a document the focus, in the group that has it, so that it covers no view. */
export async function showProgram(document: vscode.TextDocument, selection?: vscode.Range): Promise<void> {
  await vscode.window.showTextDocument(document, { selection, viewColumn: tabsOf(document.uri)[0]?.group.viewColumn });
}

export function tabsOf(uri: vscode.Uri): vscode.Tab[] {
  return vscode.window.tabGroups.all
    .flatMap(({ tabs }) => tabs)
    .filter(({ input }) => input instanceof vscode.TabInputText && input.uri.toString() === uri.toString());
}
