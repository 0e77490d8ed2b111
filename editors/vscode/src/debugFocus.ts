import * as vscode from "vscode";
import { plain, t } from "./messages";

interface Message {
  command?: string;
  event?: string;
  body?: { shellProcessId?: number; console?: string; error?: { showUser?: boolean } };
}

/** Follows a debug session and takes the user to where they are needed: the program's input, or its first error. */
export class DebugFocus implements vscode.DebugAdapterTracker {
  private terminal: vscode.Terminal | undefined;

  constructor(private readonly session: vscode.DebugSession) {}

  onWillReceiveMessage({ command, body }: Message): void {
    if (command !== "runInTerminal") return;
    for (const terminal of vscode.window.terminals) {
      void terminal.processId.then((id) => {
        if (id === body?.shellProcessId) this.terminal = terminal;
      });
    }
  }

  onDidSendMessage({ command, event, body }: Message): void {
    if (event === "ipe/input" && body?.console === "internalConsole") {
      void vscode.commands.executeCommand("workbench.debug.action.focusRepl");
    } else if (event === "ipe/input") {
      this.terminal?.show();
    } else if (command === "launch" && body?.error && this.showFirstError()) {
      // VS Code's own dialog would offer to open launch.json, which is not where the fault is.
      body.error.showUser = false;
    }
  }

  /** Goes to the first error of the program, and reports whether it has one. */
  private showFirstError(): boolean {
    const { program } = this.session.configuration;
    if (typeof program !== "string") return false;
    const uri = vscode.Uri.file(program);
    const [first] = vscode.languages
      .getDiagnostics(uri)
      .filter(({ severity }) => severity === vscode.DiagnosticSeverity.Error)
      .sort((a, b) => a.range.start.compareTo(b.range.start));
    if (!first) return false;
    const line = first.range.start.line + 1;
    void vscode.window.showTextDocument(uri, { selection: new vscode.Range(first.range.start, first.range.start) });
    void vscode.window.showErrorMessage(
      plain(t(`El programa no puede empezar. Línea ${line}: ${first.message}`, `The program cannot start. Line ${line}: ${first.message}`)),
    );
    return true;
  }
}
