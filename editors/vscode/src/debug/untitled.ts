import os from "node:os";
import path from "node:path";
import * as vscode from "vscode";
import { extensionsOf } from "../languages";
import { plain, t } from "../messages";
import { tabsOf } from "./program";

/**
 * Saves an untitled program, with its breakpoints, and returns the file that takes its place. VS Code's own
 * command drops the breakpoints, and proposes the first line as a name. Undefined means that it was not saved.
 */
export async function saveUntitled(untitled: vscode.TextDocument): Promise<vscode.TextDocument | undefined> {
  const target = await askForName(extensionsOf(untitled.languageId));
  if (!target) return undefined;
  const { selection, viewColumn } = vscode.window.visibleTextEditors.find(({ document }) => document === untitled) ?? {};
  const saved = await write(target, untitled);
  if (!saved) return undefined;
  moveBreakpoints(untitled.uri, saved.uri);
  await vscode.window.showTextDocument(saved, { selection, viewColumn, preview: false });
  // Only now is the text safe elsewhere. An empty untitled document closes with no question.
  await replaceText(untitled, "");
  await vscode.window.tabGroups.close(tabsOf(untitled.uri), true);
  return saved;
}

function exists(uri: vscode.Uri): Thenable<boolean> {
  return vscode.workspace.fs.stat(uri).then(
    () => true,
    () => false,
  );
}

async function askForName(extensions: string[]): Promise<vscode.Uri | undefined> {
  const folder = vscode.workspace.workspaceFolders?.[0]?.uri ?? vscode.Uri.file(os.homedir());
  const [extension = ""] = extensions;
  const numbered = (n: number) => vscode.Uri.joinPath(folder, `${t("programa", "program")}${n > 1 ? n : ""}${extension}`);
  let number = 1;
  while (await exists(numbered(number))) number++;
  for (let defaultUri = numbered(number); ; ) {
    const chosen = await vscode.window.showSaveDialog({ title: t("Guardar el programa", "Save the program"), defaultUri });
    if (!chosen || path.extname(chosen.path) !== "") return chosen;
    defaultUri = chosen.with({ path: chosen.path + extension });
    if (!(await exists(defaultUri))) return defaultUri; // otherwise the dialog must ask before it is replaced
  }
}

/** Writes through the editor, so that a file that is open already shows what it now holds. */
async function write(target: vscode.Uri, from: vscode.TextDocument): Promise<vscode.TextDocument | undefined> {
  if (!(await exists(target))) await vscode.workspace.fs.writeFile(target, new Uint8Array());
  let file = await vscode.workspace.openTextDocument(target);
  if (file.languageId !== from.languageId && extensionsOf(file.languageId).length === 0) {
    file = await vscode.languages.setTextDocumentLanguage(file, from.languageId);
  }
  const written = (await replaceText(file, from.getText())) && (!file.isDirty || (await file.save()));
  if (written) return file;
  const name = plain(path.basename(target.path));
  void vscode.window.showErrorMessage(t(`No se ha podido guardar «${name}».`, `\`${name}\` could not be saved.`));
  return undefined;
}

function replaceText(document: vscode.TextDocument, text: string): Thenable<boolean> {
  const edit = new vscode.WorkspaceEdit();
  edit.replace(document.uri, new vscode.Range(0, 0, document.lineCount, 0), text);
  return vscode.workspace.applyEdit(edit);
}

function moveBreakpoints(from: vscode.Uri, to: vscode.Uri): void {
  const inFile = (uri: vscode.Uri) =>
    vscode.debug.breakpoints.filter((b) => b instanceof vscode.SourceBreakpoint).filter((b) => b.location.uri.toString() === uri.toString());
  const old = inFile(from);
  vscode.debug.removeBreakpoints([...old, ...inFile(to)]);
  vscode.debug.addBreakpoints(
    old.map((b) => new vscode.SourceBreakpoint(new vscode.Location(to, b.location.range), b.enabled, b.condition, b.hitCondition, b.logMessage)),
  );
}
