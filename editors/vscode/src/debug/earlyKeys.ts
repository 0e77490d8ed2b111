// A program's terminal takes a second or more to open. Whoever knows what the program will ask answers before that,
// while the editor still has the focus. Those keys are kept out of the code here, and go to the program when it reads.
import * as vscode from "vscode";
import { t } from "../messages";

/** What a terminal sends for Backspace. */
const erase = "\x7f";
/** How long keys wait for a session to begin, in milliseconds. VS Code does not say when it gives up a launch. */
const mostWait = 20_000;
/** How long the focus may take to reach the terminal, in milliseconds. VS Code does not say when it has. */
const focusWait = 1000;

/** The argument of VS Code's commands for typing. An accent replaces the character that stood for it. */
interface Typed {
  text: string;
  replaceCharCnt?: number;
  replacePrevCharCnt?: number;
}

/** An editor types through the first three. The manifest binds the other keys that edit to the last. */
const typingCommands = ["type", "replacePreviousChar", "compositionType", "ipe.earlyKey"];

let current: EarlyKeys | undefined;

/** Keeps the keys for a launch that is beginning. Each step of one launch gets the same keeper. */
export function keepKeys(): EarlyKeys {
  if (current?.hasSession) current.release();
  current ??= new EarlyKeys();
  return current;
}

/** Keeps the keys during the steps of a launch, and after them if a session has begun. */
export async function keepingKeys(launch: () => Thenable<unknown>): Promise<void> {
  const keys = keepKeys();
  try {
    await launch();
  } finally {
    if (!keys.hasSession) keys.release();
  }
}

/** Takes over the keys of the launch that has become a session, unless the user has gone back to the code. */
export function claimKeys(): EarlyKeys | undefined {
  if (!current || current.hasSession) return undefined;
  current.hasSession = true;
  return current;
}

/** Takes what is typed in the editors, from its creation until it is released. */
export class EarlyKeys {
  hasSession = false;
  private kept = "";
  private isHanded = false;
  /** Where the keys go, once they are handed over. */
  private terminal: vscode.Terminal | undefined;
  private readonly note: vscode.Disposable;
  private readonly subscriptions: vscode.Disposable[] = [];

  constructor() {
    const document = vscode.window.activeTextEditor?.document;
    for (const command of typingCommands) this.takeOver(command);
    this.subscriptions.push(
      vscode.commands.registerCommand("ipe.earlyPaste", async () => {
        this.take({ text: await vscode.env.clipboard.readText() });
      }),
      vscode.commands.registerCommand("ipe.releaseKeys", () => {
        this.release();
      }),
      vscode.window.onDidChangeTextEditorSelection(({ kind }) => {
        if (this.meansToEdit(kind)) this.release();
      }),
      vscode.window.onDidChangeActiveTextEditor((editor) => {
        if (editor && editor.document !== document) this.release();
      }),
    );
    void vscode.commands.executeCommand("setContext", "ipe.keepsKeys", true);
    this.note = vscode.window.setStatusBarMessage(
      t("Lo que teclees irá al programa (Esc para editar)", "What you type will go to the program (Esc to edit)"),
    );
    setTimeout(() => {
      if (!this.hasSession) this.release();
    }, mostWait);
  }

  /** Types the keys in the terminal of a program that reads, and then those that come until that has the focus. */
  async handTo(terminal: Promise<vscode.Terminal | undefined> | undefined): Promise<void> {
    if (this.isHanded) return;
    this.isHanded = true;
    this.terminal = await terminal;
    if (current !== this) return;
    this.note.dispose();
    if (this.kept !== "") this.terminal?.sendText(this.kept, false);
    setTimeout(() => {
      this.release();
    }, focusWait);
  }

  /** Gives the keyboard back to the editors. What no program has asked for is dropped. */
  release(): void {
    if (current !== this) return;
    current = undefined;
    void vscode.commands.executeCommand("setContext", "ipe.keepsKeys", false);
    this.note.dispose();
    for (const subscription of this.subscriptions) subscription.dispose();
  }

  /** Like `release`, but the keys that are on their way to a terminal still get there. */
  releaseUnlessHanded(): void {
    if (!this.isHanded) this.release();
  }

  private takeOver(command: string): void {
    try {
      const take = (typed: Typed) => {
        this.take(typed);
      };
      this.subscriptions.push(vscode.commands.registerCommand(command, take));
    } catch {
      // Another extension, such as Vim's, has the command, and decides what keys do.
    }
  }

  private take({ text, replaceCharCnt, replacePrevCharCnt }: Typed): void {
    const keys = erase.repeat(replaceCharCnt ?? replacePrevCharCnt ?? 0) + text;
    if (this.terminal) this.terminal.sendText(keys, false);
    else this.kept += keys;
  }

  /** Whether a move of the cursor is the user's return to the code. An arrow in the middle of an answer is not. */
  private meansToEdit(kind: vscode.TextEditorSelectionChangeKind | undefined): boolean {
    const { Keyboard, Mouse } = vscode.TextEditorSelectionChangeKind;
    if (kind === Keyboard) return this.kept === "";
    // Before the program reads, formatting it as it is saved also moves the cursor.
    return kind === Mouse || this.isHanded;
  }
}
