import { isUtf8 } from "node:buffer";
import path from "node:path";
import * as vscode from "vscode";
import { isProgram } from "./languages";
import { plain, reasonOf, t } from "./messages";

/** Offers to reopen a Windows-1252 file that was read as UTF-8, before saving it loses its accents. */
export function watchEncodings(context: vscode.ExtensionContext): void {
  const seen = new WeakSet<vscode.TextDocument>();
  const look = (editors: readonly vscode.TextEditor[]) => {
    for (const { document } of editors) {
      if (isProgram(document) && !seen.has(document)) {
        seen.add(document);
        offer(document).catch((error: unknown) => vscode.window.showErrorMessage(plain(reasonOf(error))));
      }
    }
  };
  context.subscriptions.push(vscode.window.onDidChangeVisibleTextEditors(look));
  look(vscode.window.visibleTextEditors);
}

async function offer(document: vscode.TextDocument): Promise<void> {
  if (document.isUntitled || document.encoding !== "utf8" || !document.getText().includes("\ufffd")) return;
  if (isUtf8(await vscode.workspace.fs.readFile(document.uri))) return; // the file itself holds those marks
  const name = plain(path.basename(document.fileName));
  const reopen = await vscode.window.showWarningMessage(
    t(
      `«${name}» parece estar en Windows-1252, y por eso sus acentos se ven como «\ufffd». Si lo guardas así, se perderán.`,
      `\`${name}\` seems to be in Windows-1252, which is why its accents show as \`\ufffd\`. If you save it like this, they will be lost.`,
    ),
    t("Reabrir como Windows-1252", "Reopen as Windows-1252"),
  );
  if (!reopen) return;
  if (document.isDirty) {
    void vscode.window.showWarningMessage(
      t(`«${name}» tiene cambios sin guardar. Cópialos, deshazlos y vuelve a intentarlo.`, `\`${name}\` has unsaved changes. Copy them, undo them and try again.`),
    );
    await offer(document);
    return;
  }
  await vscode.workspace.openTextDocument(document.uri, { encoding: "windows1252" });
}
