import path from "node:path";
import * as vscode from "vscode";
import { plain, t } from "../messages";
import { passing } from "./notice";
import { documentOf, showProgram } from "./program";
import type { Message } from "./protocol";

/** Takes the user to the first error of a program that cannot start or restart, instead of showing the adapter's list. */
export class FirstError implements vscode.DebugAdapterTracker {
  constructor(private readonly session: vscode.DebugSession) {}

  onDidSendMessage({ command, body }: Message): void {
    if (command === "launch" && body?.error && this.show()) {
      // VS Code's own dialog would offer to open launch.json, which is not where the fault is.
      body.error.showUser = false;
    } else if (body?.data?.cannotRestart && this.show()) {
      body.category = "console";
    }
  }

  /** Goes to the first error of the program, and reports whether it has one. */
  private show(): boolean {
    const document = documentOf(this.session);
    if (!document) return false;
    const [first] = vscode.languages
      .getDiagnostics(document.uri)
      .filter(({ severity }) => severity === vscode.DiagnosticSeverity.Error)
      .sort((a, b) => a.range.start.compareTo(b.range.start));
    if (!first) return false;
    const { start } = first.range;
    const goThere = () => showProgram(document, new vscode.Range(start, start));
    const name = path.basename(document.fileName);
    void goThere();
    const text = t(
      `«${name}» no puede empezar. Línea ${start.line + 1}: ${first.message}`,
      `\`${name}\` cannot start. Line ${start.line + 1}: ${first.message}`,
    );
    // A notice with no button is cut to one line.
    const notice = vscode.window.showErrorMessage(plain(text), t("Ir al error", "Go to the error"));
    void passing(notice).then((chosen) => (chosen ? goThere() : undefined));
    return true;
  }
}
