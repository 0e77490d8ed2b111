import path from "node:path";
import * as vscode from "vscode";
import { t } from "../messages";

/** What a view shows, in one of the formats in which it can be saved. */
export interface Format {
  name: string;
  extension: string;
  text: string;
}

/** Asks for a file's name, offering one beside the program, and writes the format that its extension chooses. */
export async function saveAs(title: string, program: vscode.Uri, formats: [Format, ...Format[]]): Promise<void> {
  const isUntitled = program.scheme === "untitled";
  const folder = isUntitled ? vscode.workspace.workspaceFolders?.[0]?.uri : vscode.Uri.joinPath(program, "..");
  const offered = `${path.posix.parse(program.path).name}.${formats[0].extension}`;
  const target = await vscode.window.showSaveDialog({
    title,
    defaultUri: folder && vscode.Uri.joinPath(folder, offered),
    filters: Object.fromEntries(formats.map(({ name, extension }) => [name, [extension]])),
  });
  if (!target) return;
  const chosen = formats.find(({ extension }) => target.path.toLowerCase().endsWith(`.${extension}`));
  if (!chosen) {
    const endings = formats.map(({ extension }) => `.${extension}`);
    const list = new Intl.ListFormat(t("es", "en"), { type: "disjunction" }).format(endings);
    throw new Error(
      t(`No se ha guardado: el nombre tiene que acabar en ${list}.`, `It was not saved: the name must end in ${list}.`),
    );
  }
  await vscode.workspace.fs.writeFile(target, new TextEncoder().encode(chosen.text));
}
