// Makes room in the panel for a program that places its text below the terminal's last row. The adapter
// holds that text until the terminal has grown, and says if it has not grown enough.
import * as vscode from "vscode";
import { t } from "./messages";

/** The body of the event `ipe/terminalSize`. */
interface Request {
  rows: number;
  wantedRows: number;
}

const grow = "workbench.action.terminal.resizePaneUp";
const shrink = "workbench.action.terminal.resizePaneDown";
/** Each of those commands moves the panel's edge by four characters' height, which is a little less than four rows. */
const rowsPerStep = 3.5;
/** No screen has more. */
const mostRows = 100;
/** How many lines of code stay in view. */
const keptLines = { running: 3, debugging: 7 };

export function registerTerminalSize(context: vscode.ExtensionContext): void {
  const panel = new Panel();
  context.subscriptions.push(
    vscode.debug.onDidReceiveDebugSessionCustomEvent(({ session, event, body }) => {
      if (session.type !== "ipe") return;
      if (event === "ipe/terminalSize") {
        panel.enlarge(body as Request, session.configuration.noDebug ? keptLines.running : keptLines.debugging);
      } else if (event === "ipe/terminalTooSmall") {
        // Without a button, a notification shows only its first line.
        void vscode.window.showWarningMessage((body as { message: string }).message, t("Entendido", "OK"));
      }
    }),
    // The program's last screen stays whole until the user goes back to the code.
    vscode.window.onDidChangeTextEditorSelection(({ kind }) => {
      const byUser = kind === vscode.TextEditorSelectionChangeKind.Keyboard || kind === vscode.TextEditorSelectionChangeKind.Mouse;
      if (byUser && vscode.debug.activeDebugSession === undefined) panel.restore();
    }),
  );
}

class Panel {
  /** The steps by which it has been enlarged here. */
  private steps = 0;
  /** Changes are made one after another. */
  private queue: Promise<void> = Promise.resolve();

  enlarge({ rows, wantedRows }: Request, kept: number): void {
    this.enqueue(async () => {
      for (let reached = rows; reached < Math.min(wantedRows, mostRows) && canSpareStep(kept); reached += rowsPerStep) {
        const before = linesInView();
        await vscode.commands.executeCommand(grow);
        if (linesInView() > before) {
          // The panel is above the editors, where that command makes it smaller.
          await vscode.commands.executeCommand(shrink);
          return;
        }
        this.steps++;
      }
    });
  }

  restore(): void {
    this.enqueue(async () => {
      for (; this.steps > 0; this.steps--) await vscode.commands.executeCommand(shrink);
    });
  }

  private enqueue(change: () => Promise<void>): void {
    // The commands fail once there is no terminal, and then there is nothing to put back.
    this.queue = this.queue.then(change).catch(() => {
      this.steps = 0;
    });
  }
}

/** The editors of the main area. */
function editors(): vscode.TextEditor[] {
  return vscode.window.visibleTextEditors.filter(({ viewColumn }) => viewColumn !== undefined);
}

function linesOf(editor: vscode.TextEditor): number {
  return editor.visibleRanges.reduce((sum, { start, end }) => sum + end.line - start.line + 1, 0);
}

function linesInView(): number {
  return editors().reduce((sum, editor) => sum + linesOf(editor), 0);
}

/** Whether every editor would keep enough lines in view after one more step. */
function canSpareStep(kept: number): boolean {
  return editors().every((editor) => {
    const showsItsEnd = editor.visibleRanges.at(-1)?.end.line === editor.document.lineCount - 1;
    return showsItsEnd || linesOf(editor) - rowsPerStep >= kept;
  });
}
