import * as vscode from "vscode";
import { t } from "../messages";
import { documentOf } from "./program";
import type { Message } from "./protocol";

/**
 * Sends the adapter each edit of the program that it debugs, so that breakpoints and stops stay on the
 * lines where the user sees them. It also says, once in a run, that the new text needs a restart.
 */
export class Edits implements vscode.DebugAdapterTracker {
  private listener: vscode.Disposable | undefined;
  private told = false;

  constructor(
    private readonly session: vscode.DebugSession,
    private readonly runAgain: (uri: vscode.Uri) => Promise<void>,
  ) {}

  onDidSendMessage({ command, success }: Message): void {
    if (command === "restart") this.told = false;
    if (command !== "launch" || !success) return;
    this.listener = vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
      if (contentChanges.length > 0 && document === documentOf(this.session)) this.edited(document);
    });
  }

  onWillStopSession(): void {
    this.listener?.dispose();
    this.listener = undefined;
  }

  private edited(document: vscode.TextDocument): void {
    // If this is refused, the text is too large to run or the session is ending.
    this.session.customRequest("ipe/edited", { text: document.getText() }).then(undefined, () => undefined);
    if (!this.told && !this.session.configuration.noDebug) {
      this.told = true;
      void this.offerRestart(document.uri);
    }
  }

  private async offerRestart(uri: vscode.Uri): Promise<void> {
    const restart = await vscode.window.showWarningMessage(
      t(
        "Has cambiado el programa, pero sigue en marcha la versión anterior. Reinicia para usar la nueva.",
        "You have changed the program, but the earlier version is still running. Restart to use the new one.",
      ),
      t("Reiniciar", "Restart"),
    );
    if (!restart) return;
    const stillRuns = this.listener !== undefined && vscode.debug.activeDebugSession === this.session;
    await (stillRuns ? vscode.commands.executeCommand("workbench.action.debug.restart") : this.runAgain(uri));
  }
}
