import * as vscode from "vscode";
import type { Message } from "./protocol";

/** How long the notice stays if the program gives no sign of life, in milliseconds. One that only writes gives none. */
const mostStay = 10_000;

/** The events that only come once the program has a console. */
const signsOfLife = /^(?:ipe\/.*|output|stopped|exited|terminated)$/;

/** Shows the adapter's word that the terminal is slow as a progress notice, the only kind that can be taken back. */
export class SlowTerminal implements vscode.DebugAdapterTracker {
  private isOpening = false;
  private hide: (() => void) | undefined;

  onWillReceiveMessage({ command, success }: Message): void {
    if (command === "runInTerminal" && success === false) this.end();
  }

  onDidSendMessage({ command, event = "", body }: Message): void {
    if (command === "runInTerminal") {
      this.isOpening = true;
    } else if (this.isOpening && !this.hide && event === "output" && body?.category === "important" && !body.data) {
      body.category = "console";
      this.show(body.output?.trim());
    } else if (signsOfLife.test(event)) {
      this.end();
    }
  }

  onWillStopSession(): void {
    this.end();
  }

  private show(title: string | undefined): void {
    const hidden = new Promise<void>((resolve) => {
      this.hide = resolve;
      setTimeout(resolve, mostStay);
    });
    void vscode.window.withProgress({ location: vscode.ProgressLocation.Notification, title }, () => hidden);
  }

  private end(): void {
    this.isOpening = false;
    this.hide?.();
    this.hide = undefined;
  }
}
