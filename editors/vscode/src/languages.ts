import * as vscode from "vscode";
import manifest from "../package.json";

/** The languages that the tools serve. */
export const languageIds = manifest.contributes.languages.map((language) => language.id);

/** The one of them that has dialects. */
export const ipe = "ipe";

export function isProgram(document: vscode.TextDocument): boolean {
  return languageIds.includes(document.languageId);
}

/** Whether a document is a grammar, which has no run, trace table or flowchart. */
export function isGrammar(document: vscode.TextDocument | undefined): boolean {
  return document?.languageId === "sllgen";
}

/** Whether a file's name is that of a program. */
export function isProgramName(name: string): boolean {
  const lower = name.toLowerCase();
  return manifest.contributes.languages.some(
    ({ extensions, filenames = [] }) => extensions.some((ending) => lower.endsWith(ending)) || filenames.includes(lower),
  );
}

/** Whether a file's name is that of a grammar. */
export function isGrammarName(name: string): boolean {
  return extensionsOf("sllgen").some((ending) => name.toLowerCase().endsWith(ending));
}

/** The endings of a language's files, the usual one first. */
export function extensionsOf(languageId: string): string[] {
  return manifest.contributes.languages.find(({ id }) => id === languageId)?.extensions ?? [];
}

/** The program that had the focus last. */
let lastProgram: vscode.TextDocument | undefined;

/** The program that the user is working on, even if the focus is in a panel, or in a view beside it or over it. */
export function currentProgram(): vscode.TextDocument | undefined {
  const active = vscode.window.activeTextEditor?.document;
  if (active && isProgram(active)) return active;
  const visible = vscode.window.visibleTextEditors.map(({ document }) => document).filter(isProgram);
  const tab = vscode.window.tabGroups.activeTabGroup.activeTab?.input;
  const inOurView = tab instanceof vscode.TabInputWebview && /(^|-)ipe\./.test(tab.viewType);
  const lastServes = lastProgram?.isClosed === false && (inOurView || visible.includes(lastProgram));
  return lastServes ? lastProgram : visible[0];
}

/** The document that a command is for: that of the button that was pressed, or else the current program. */
export async function documentAt(uri: unknown): Promise<vscode.TextDocument | undefined> {
  return uri instanceof vscode.Uri ? vscode.workspace.openTextDocument(uri) : currentProgram();
}

/** Keeps currentProgram up to date, and the context in which F5 is for a program that does not have the focus. */
export function followPrograms(): vscode.Disposable {
  const look = () => {
    const active = vscode.window.activeTextEditor?.document;
    if (active && isProgram(active)) lastProgram = active;
    const inView = (!active || active.uri.scheme === "output") && currentProgram() !== undefined;
    void vscode.commands.executeCommand("setContext", "ipe.inView", inView);
  };
  look();
  return vscode.Disposable.from(
    vscode.window.onDidChangeActiveTextEditor(look),
    vscode.window.onDidChangeVisibleTextEditors(look),
    vscode.window.tabGroups.onDidChangeTabs(look),
    vscode.window.tabGroups.onDidChangeTabGroups(look),
  );
}
