import * as vscode from "vscode";
import { claimKeys, keepKeys } from "./earlyKeys";
import { isFile } from "./program";
import { hasMoved, type Message } from "./protocol";

/** The terminal in which each file last ran. */
const terminals = new Map<string, vscode.Terminal>();

/** The run that waits for input, if one does. */
let asking: Focus | undefined;

function setAsking(focus: Focus | undefined): void {
  asking = focus;
  void vscode.commands.executeCommand("setContext", "ipe.asking", focus !== undefined);
}

/** Takes the user to the program that waits for input. */
export function showInput(): void {
  asking?.show();
}

/** Whether a file is the program that waits for input. */
export function isAsking(uri: vscode.Uri): boolean {
  return isFile(uri, asking?.session.configuration.program);
}

/** Puts the keys where the program reads them: in its terminal, or in the debug console. */
export class Focus implements vscode.DebugAdapterTracker {
  private terminal: Promise<vscode.Terminal | undefined> | undefined;
  private inDebugConsole = false;
  private keys = claimKeys();

  constructor(readonly session: vscode.DebugSession) {}

  onWillReceiveMessage({ command, body }: Message): void {
    if (command === "runInTerminal") this.terminal = this.adopt(body?.shellProcessId);
    if (command === "restart") {
      keepKeys();
      this.keys = claimKeys();
    }
  }

  onDidSendMessage(message: Message): void {
    const { command, success, event, body } = message;
    if (event === "ipe/input" || event === "ipe/beforeRead" || event === "ipe/console") {
      this.inDebugConsole = body?.console === "internalConsole";
      // An extension cannot type in the debug console, so the keys that were meant for it are dropped.
      void this.keys?.handTo(this.inDebugConsole ? undefined : this.terminal);
      this.show();
    }
    if (event === "ipe/input") setAsking(this);
    else if (event === "stopped" || hasMoved(message)) this.stopAsking();

    const refused = command === "launch" && success === false;
    if (refused || event === "terminated") this.keys?.release();
    else if (event === "stopped") this.keys?.releaseUnlessHanded();
  }

  onWillStopSession(): void {
    this.stopAsking();
    this.keys?.release();
  }

  onExit(): void {
    this.keys?.release();
  }

  onError(): void {
    this.keys?.release();
  }

  show(): void {
    if (this.inDebugConsole) void vscode.commands.executeCommand("workbench.debug.action.focusRepl");
    else void this.terminal?.then((terminal) => terminal?.show());
  }

  private stopAsking(): void {
    if (asking === this) setAsking(undefined);
  }

  /** Finds the terminal of a shell. VS Code does not always reuse the file's last one, which is then closed. */
  private async adopt(shell: number | undefined): Promise<vscode.Terminal | undefined> {
    const isOurs = async (terminal: vscode.Terminal) => {
      if ((await terminal.processId) !== shell) throw new Error("another terminal");
      return terminal;
    };
    const terminal = await Promise.any(vscode.window.terminals.map(isOurs)).catch(() => undefined);
    if (!terminal) return undefined;
    const program = String(this.session.configuration.program);
    for (const [file, last] of terminals) {
      if (last === terminal) terminals.delete(file); // it was that of a file with the same name
    }
    terminals.get(program)?.dispose();
    terminals.set(program, terminal);
    return terminal;
  }
}
