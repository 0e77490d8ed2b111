import { setTimeout as pause } from "node:timers/promises";
import * as vscode from "vscode";
import { isFile } from "./program";

/** How long a new run waits for an old one to end, in milliseconds. */
const mostWait = 3000;

/** The sessions that are alive, each with the promise of its end. */
export class Runs {
  private readonly alive = new Map<vscode.DebugSession, Promise<void>>();

  /** Notes a session that is about to start. */
  add(session: vscode.DebugSession): vscode.DebugAdapterTracker {
    let end!: () => void;
    this.alive.set(session, new Promise((resolve) => (end = resolve)));
    const forget = () => {
      listener.dispose();
      this.alive.delete(session);
      this.announce();
      end();
    };
    const listener = vscode.debug.onDidTerminateDebugSession((ended) => {
      if (ended.id === session.id) forget();
    });
    this.announce();
    // A session whose launch fails is never said to have ended.
    return { onExit: forget, onError: forget };
  }

  /**
   * Ends the runs that a new one replaces: those of its file. If neither comes from a launch.json, also those of
   * other files, because VS Code's keys and buttons would go on serving the old one.
   */
  async makeWayFor(launch: vscode.DebugConfiguration): Promise<void> {
    const file = vscode.Uri.file(String(launch.program));
    const replaced = [...this.alive].filter(
      ([{ configuration: old }]) => isFile(file, old.program) || (old.adHoc === true && launch.adHoc === true),
    );
    const ended = replaced.map(([session, end]) => vscode.debug.stopDebugging(session).then(() => end));
    await Promise.race([Promise.allSettled(ended), pause(mostWait)]);
  }

  /** While only plain runs are alive, F5 has nothing to continue, and starts the debugger. */
  private announce(): void {
    const sessions = [...this.alive.keys()];
    const plain = sessions.length > 0 && sessions.every(({ configuration }) => configuration.noDebug === true);
    void vscode.commands.executeCommand("setContext", "ipe.plainRun", plain);
  }
}
