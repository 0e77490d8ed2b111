import * as vscode from "vscode";
import manifest from "../package.json";

/** The languages that the tools serve. */
export const languageIds = manifest.contributes.languages.map((language) => language.id);

/** The one of them that has dialects. */
export const ipe = "ipe";

export function isProgram(document: vscode.TextDocument): boolean {
  return languageIds.includes(document.languageId);
}

/** The program that the user is working on, even if the focus is in a panel or in a view beside it. */
export function currentProgram(): vscode.TextDocument | undefined {
  const editors = [vscode.window.activeTextEditor, ...vscode.window.visibleTextEditors];
  return editors.find((editor) => editor && isProgram(editor.document))?.document;
}
