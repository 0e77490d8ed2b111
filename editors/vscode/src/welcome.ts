import * as vscode from "vscode";
import { ipe } from "./languages";

/** The commands that lead a newcomer in. */
export function registerWelcome(context: vscode.ExtensionContext): void {
  context.subscriptions.push(
    vscode.commands.registerCommand("ipe.openWalkthrough", () =>
      vscode.commands.executeCommand("workbench.action.openWalkthrough", `${context.extension.id}#start`),
    ),
    vscode.commands.registerCommand("ipe.newProgram", async () => {
      const sample = await vscode.workspace.fs.readFile(vscode.Uri.joinPath(context.extensionUri, "media", "primero.e"));
      const document = await vscode.workspace.openTextDocument({ language: ipe, content: new TextDecoder().decode(sample) });
      await vscode.window.showTextDocument(document);
    }),
  );
}
