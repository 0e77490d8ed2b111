import * as vscode from "vscode";
import { debugType } from "../debugger";
import type { TraceAnswer } from "./protocol";

interface Message {
  type: string;
  command?: string;
  event?: string;
  success?: boolean;
  body?: unknown;
}

interface Stack {
  stackFrames: { id: number; source?: { path: string }; line: number; column: number }[];
}

/** The requests after which the program may go far, so that where it was stopped no longer says where it is. */
const leaps = ["continue", "reverseContinue", "stepOut"];

/** Follows the program that is being debugged, the newest if there are several. */
export class Run {
  session: vscode.DebugSession | undefined;
  /** The last that was heard of it is that it waits for input. */
  isWaiting = false;
  /** Where it is stopped, or where the step that it is taking began. */
  private stop: { uri: string; position: vscode.Position } | undefined;
  /** Where each frame of the call stack is, by its id, as far as they have been asked for at this stop. */
  private readonly frames = new Map<number, vscode.Position>();
  /** The frame that the user has chosen since it stopped. */
  private chosen: number | undefined;
  /** Its file, as the adapter names it. In the answers that `ask` gets, a remote VS Code has rewritten that. */
  private path = "";
  /** The documents that have been edited since it stopped, in which that place is out of date. */
  private readonly edited = new Set<string>();
  /** Counts what has happened to it, so that a late answer can be dropped. */
  private moment = 0;

  readonly started = new vscode.EventEmitter<void>();
  /** It has stopped or begun to wait for input, or a variable has been set. */
  readonly rested = new vscode.EventEmitter<void>();
  /** What placeIn gives may be different. */
  readonly moved = new vscode.EventEmitter<void>();
  /** It has ended: by itself, with its last table, or otherwise. */
  readonly ended = new vscode.EventEmitter<TraceAnswer | undefined>();

  constructor(context: vscode.ExtensionContext) {
    context.subscriptions.push(
      vscode.debug.registerDebugAdapterTrackerFactory(debugType, {
        createDebugAdapterTracker: (session) => (session.configuration.noDebug ? undefined : this.track(session)),
      }),
      vscode.debug.onDidChangeActiveStackItem((item) => {
        if (!(item instanceof vscode.DebugStackFrame) || item.session.id !== this.session?.id) return;
        this.chosen = item.frameId;
        this.moved.fire();
      }),
      vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
        if (this.session && contentChanges.length > 0) this.edited.add(document.uri.toString());
      }),
    );
  }

  /** Where the program is stopped in a document, if it is: in the frame that is chosen. */
  placeIn(document: vscode.TextDocument): vscode.Position | undefined {
    const uri = document.uri.toString();
    if (this.stop?.uri !== uri || this.edited.has(uri)) return undefined;
    return (this.chosen === undefined ? undefined : this.frames.get(this.chosen)) ?? this.stop.position;
  }

  /** Asks the adapter about the program. The answer is undefined if the program has moved on meanwhile. */
  async ask<Answer>(command: string, args?: object): Promise<Answer | Error | undefined> {
    const moment = this.moment;
    let answer: Answer | Error | undefined;
    try {
      answer = (await this.session?.customRequest(command, args)) as Answer | undefined;
    } catch (error) {
      answer = error as Error;
    }
    return moment === this.moment ? answer : undefined;
  }

  get isStopped(): boolean {
    return this.stop !== undefined;
  }

  private track(session: vscode.DebugSession): vscode.DebugAdapterTracker {
    this.session = session;
    return {
      onDidSendMessage: (message: Message) => {
        if (this.session === session) this.hear(message);
      },
      onWillStopSession: () => {
        if (this.session === session) this.end(undefined);
      },
    };
  }

  private hear({ type, event, command = "", success, body }: Message): void {
    if (event === "stopped") {
      this.chosen = undefined;
      this.frames.clear();
    }
    if (event === "stopped" || event === "invalidated") {
      this.isWaiting = false;
      this.moment++;
      void this.locate();
    } else if (event === "ipe/input") {
      this.isWaiting = true;
      this.rested.fire();
    } else if (event === "ipe/trace") {
      this.end(body as TraceAnswer);
    } else if (event === "terminated") {
      this.end(undefined);
    } else if (type !== "response" || !success) {
      return;
    } else if (command === "launch" || command === "restart") {
      this.leave();
      this.started.fire();
    } else if (command === "stackTrace") {
      const { stackFrames } = body as Stack;
      this.path = stackFrames[0]?.source?.path ?? this.path;
      for (const { id, line, column } of stackFrames) {
        if (line > 0) this.frames.set(id, new vscode.Position(line - 1, Math.max(column - 1, 0)));
      }
    } else if (leaps.includes(command)) {
      this.leave();
    } else if (["next", "stepIn", "stepBack"].includes(command)) {
      this.moment++;
    }
  }

  private async locate(): Promise<void> {
    this.edited.clear(); // the adapter gives places in the text as it is now
    const stack = await this.ask<Stack>("stackTrace", { threadId: 1, levels: 1 });
    if (!stack || stack instanceof Error) return;
    const [frame] = stack.stackFrames;
    this.stop = frame && { uri: vscode.Uri.file(this.path).toString(), position: new vscode.Position(frame.line - 1, frame.column - 1) };
    this.moved.fire();
    this.rested.fire();
  }

  private leave(): void {
    this.moment++;
    this.stop = undefined;
    this.isWaiting = false;
    this.moved.fire();
  }

  private end(last: TraceAnswer | undefined): void {
    this.session = undefined;
    this.leave();
    this.ended.fire(last);
  }
}
