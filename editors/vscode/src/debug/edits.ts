import * as vscode from "vscode";
import { t } from "../messages";
import { hideNotices, passing } from "./notice";
import { documentOf } from "./program";
import { hasMoved, type Message } from "./protocol";

/**
 * Sends the adapter each edit of the program that it debugs, so that breakpoints and stops stay on the
 * lines where the user sees them. While the text is not the one that runs, it says that it needs a restart.
 */
export class Edits implements vscode.DebugAdapterTracker {
  private listener: vscode.Disposable | undefined;
  /** The text that runs, if it was open when the run began. */
  private running: string | undefined;
  private told = false;
  private atError = false;

  constructor(
    private readonly session: vscode.DebugSession,
    private readonly runAgain: (uri: vscode.Uri) => Promise<void>,
  ) {}

  onWillReceiveMessage({ command }: Message): void {
    if (command === "launch" || command === "restart") {
      this.running = documentOf(this.session)?.getText();
      this.told = false;
      hideNotices();
    }
  }

  onDidSendMessage(message: Message): void {
    const { command, success, event, body } = message;
    if (event === "stopped" || hasMoved(message)) {
      this.atError = body?.reason === "exception";
      this.announce();
    }
    if (command !== "launch" || !success) return;
    this.listener = vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
      if (contentChanges.length > 0 && document === documentOf(this.session)) this.edited(document);
    });
  }

  onWillStopSession(): void {
    this.listener?.dispose();
    this.listener = undefined;
    this.takeBack();
  }

  private takeBack(): void {
    if (this.told) hideNotices();
    this.told = false;
    this.announce();
  }

  /** Going on from an error would only repeat it, from the old text. Once that is edited, F5 restarts instead. */
  private announce(): void {
    void vscode.commands.executeCommand("setContext", "ipe.editedAtError", this.atError && this.told);
  }

  private edited(document: vscode.TextDocument): void {
    const text = document.getText();
    // If this is refused, the text is too large to run or the session is ending.
    this.session.customRequest("ipe/edited", { text }).then(undefined, () => undefined);
    if (text === this.running) {
      this.takeBack();
    } else if (!this.told && !this.session.configuration.noDebug) {
      this.told = true;
      this.announce();
      void this.offerRestart(document.uri);
    }
  }

  private async offerRestart(uri: vscode.Uri): Promise<void> {
    const text = t(
      "Has cambiado el programa, pero sigue en marcha la versión anterior. " +
        "Reinicia para usar la nueva o, si ha sido sin querer, deshaz el cambio con Ctrl+Z.",
      "You have changed the program, but the earlier version is still running. " +
        "Restart to use the new one or, if it was by accident, undo the change with Ctrl+Z.",
    );
    const restart = await passing(vscode.window.showWarningMessage(text, t("Reiniciar", "Restart")));
    if (!restart) return;
    const stillRuns = this.listener !== undefined && vscode.debug.activeDebugSession === this.session;
    await (stillRuns ? vscode.commands.executeCommand("workbench.action.debug.restart") : this.runAgain(uri));
  }
}
